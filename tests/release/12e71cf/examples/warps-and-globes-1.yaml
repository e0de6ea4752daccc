plates:
  - {stars: {where: mag <= 5}, layout: icosahedron}
  - {stars: {where: mag <= 5}, layout: {preset: cube, globe: {view: inside}}}
