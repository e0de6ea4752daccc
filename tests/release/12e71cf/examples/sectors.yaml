back: [index]
plates:
  - series: {sectors: 6pc}
    stars: {within: 8pc}
    layout: cross
