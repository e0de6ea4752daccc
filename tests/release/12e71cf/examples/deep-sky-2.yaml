plates:
  - stars: {where: mag <= 6}
    sky: Virgo
    guides: [graticule, figures, deep_sky: has(messier)]
