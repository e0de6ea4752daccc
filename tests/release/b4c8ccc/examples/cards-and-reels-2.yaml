plates:
  - title: The nearest stars
    stars: {within: 4pc}
    links: 2pc
    layout: flipbook
    series: {orbit: 36}
