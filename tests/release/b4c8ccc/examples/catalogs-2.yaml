title: The solar neighborhood
catalogs:
  gliese: gliese3/catalog
defaults: {layout: anaglyph, links: {within: 2pc}}
plates:
  - title: Within five parsecs                 # 61 stars and 119 links
    stars: {from: gliese, where: dist <= 5pc}
  - title: With Hipparcos's names and distances
    stars: {from: [hipparcos, gliese], where: dist <= 5pc}
