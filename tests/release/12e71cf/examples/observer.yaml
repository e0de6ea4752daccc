paper: {size: a4, orientation: landscape}
plates:
  - title: Home, from Alpha Centauri
    sky: {observer: alpha Cen, center: Sun, radius: 22}
    stars: {where: mag <= 6}
    style: {theme: night, highlight: Sun}
    layout: cross
