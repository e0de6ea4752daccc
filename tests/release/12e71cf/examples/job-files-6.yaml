version: 1
plates:
  - stars: {within: 4pc}
