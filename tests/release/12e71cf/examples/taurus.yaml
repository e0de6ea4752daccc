paper: {size: a4, orientation: landscape}
plates:
  - sky: Taurus
    stars: {where: mag <= 6}
    unit: ly
    layout: cross
