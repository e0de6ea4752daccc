paper: {size: [250, 190]}
plates:
  - title: Orion
    stars: {where: mag <= 6}
    sky: Orion
    layout: cross
