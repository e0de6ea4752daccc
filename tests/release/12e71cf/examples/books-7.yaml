title: Our corner of space
output: corner.pdf
front: [cover, how_to_view]
editions:
  cross: {output: corner.pdf, defaults: {layout: cross}}
  parallel: {defaults: {layout: parallel}}                  # corner-parallel.pdf
  glasses: {defaults.layout: anaglyph, paper.size: letter}  # corner-glasses.pdf
plates:
  - stars: {within: 4pc}
