paper: {size: a4, orientation: landscape}
plates:
  - title: A globe of the stars
    stars: {where: mag <= 5}
    labels: {where: mag < 2}
    style: night
    layout: icosahedron
