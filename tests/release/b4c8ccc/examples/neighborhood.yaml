paper: {size: [250, 175]}
plates:
  - title: Within five parsecs
    stars: {within: 5pc}
    links: 2pc
    layout: cross
