plates:
  - title: Cygnus
    stars: {where: mag <= 6}
    sky: Cygnus
    guides: [milky_way, boundaries, figures, constellation_names]
  - title: The Serpent and its bearer
    stars: {where: mag <= 5}
    sky: {center: [17h, 0], radius: 40}
    guides:
      - tint: Serpens
      - tint: {of: Ophiuchus, color: green, strength: 0.7}
      - figures
