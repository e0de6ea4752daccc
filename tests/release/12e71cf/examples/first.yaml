paper: {size: a4, orientation: landscape}    # or letter
plates:
  - title: Our nearest neighbors
    stars: {within: 12ly}
    layout: cross
