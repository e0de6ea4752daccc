paper: {size: a4, orientation: landscape}
plates:
  - title: Our nearest neighbors
    stars: {within: 12ly}
    layout: anaglyph
