# Only the names are translated, in catalogs/translations. The phrases and numbers stay English.
code: ja
name: Japanese
font: {file: fonts/opentype/ipafont-gothic/ipagp.ttf, package: fonts-ipafont-gothic}
