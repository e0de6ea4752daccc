# Only the names are translated, in catalogs/translations. The phrases and numbers stay English.
code: ar
name: Arabic
