plates:
  - sky: Orion
    stars: {where: mag <= 6}
    layout: cross    # or parallel, anaglyph, holmes, ...
