# Only the names are translated, in catalogs/translations. The phrases and numbers stay English.
code: ru
name: Russian
