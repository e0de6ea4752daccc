paper: {size: a4, orientation: landscape}
plates:
  - sky: Winter Hexagon
    stars: {where: mag <= 5.5}
    guides: [figures]
    layout: chromadepth
