sky: Scorpius
stars: {where: mag <= 5}
layout: flat
warp:
  - quad: [[0, 0], [1, 0], [0.8, 1], [0.2, 1]]
  - affine: {reflect: left_right}
