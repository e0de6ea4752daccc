preset: anaglyph
description: Numbered cards of an orbit series, to bind at the left and flip.
how_to_view: >-
  Stack the cards with 1 on top, clip them at the left, and flip them, with {left} over the left eye and {right}
  over the right.
width: 64mm
height: 50mm
depth: [-1mm, 2mm]
max_labels: 8
steady: true
card: {width: 90mm, height: 60mm, binding: 22mm}
