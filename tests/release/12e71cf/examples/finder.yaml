paper: {size: a4, orientation: landscape}
plates:
  - title: The Beehive in binoculars
    sky: {center: M44, radius: 2.5}
    stars: {from: gaia_bright}
    guides: [graticule]
    labels: {where: mag < 6}
    stereo: {range: [40pc, 700pc]}
    style: night
    layout: cross
