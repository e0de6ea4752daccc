paper: {size: a4, orientation: landscape}
plates:
  - title: Toward the center of the Galaxy
    sky: {center: [18h, -27], radius: 15}
    stars: {where: mag <= 7}
    guides: [milky_way, figures, constellation_names, deep_sky: has(messier)]
    labels: {where: mag < 3}
    style: night
    layout: flat
