# Only the names are translated, in catalogs/translations. The phrases and numbers stay English.
code: zh
name: Chinese
font: {file: fonts/truetype/droid/DroidSansFallbackFull.ttf, package: fonts-droid-fallback}
