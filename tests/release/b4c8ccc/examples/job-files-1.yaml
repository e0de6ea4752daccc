title: The solar neighborhood
output: neighborhood.pdf
paper: {size: a4, orientation: landscape}
defaults:
  layout: anaglyph
  links: {within: 2pc}
plates:
  - title: Within five parsecs
    stars: {where: dist <= 5pc}
  - title: Around Sirius
    stars: {around: Sirius, within: 12ly}
    layout: parallel
