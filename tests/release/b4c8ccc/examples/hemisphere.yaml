paper: {size: [250, 200]}
plates:
  - title: The northern sky
    stars: {where: mag <= 5.5}
    sky: north
    layout: anaglyph
