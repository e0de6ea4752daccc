defaults: {stars: {within: 4pc}, links: 2pc}
plates:
  - layout: cross
  - layout: {preset: parallel, width: 50mm}
  - layout: {preset: anaglyph, glasses: green-magenta, ground: black}
