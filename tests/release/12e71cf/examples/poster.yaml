paper: {size: a2, orientation: landscape}
plates:
  - title: The Milky Way
    sky: {projection: hammer}
    frame: galactic
    stars: {where: mag <= 6.5}
    guides: [milky_way: {strength: 1.5}, figures, constellation_names]
    labels: {where: mag < 2}
    style: night
    layout: flat
