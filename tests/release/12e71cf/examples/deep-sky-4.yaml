catalogs:
  mine:
    stars:
      - {name: The Smudge, ra: 83, dec: -2, dist: 400, type: nebula, size: 90}
      - {name: The Spindle, ra: 86, dec: 3, dist: 3000000, type: galaxy, size: 120, minor_size: 30, position_angle: 40}
plates:
  - {stars: {from: [standard, mine], where: mag <= 5 or has(size)}, sky: Orion}
