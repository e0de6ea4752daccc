output: frames/orbit.png
plates:
  - title: Round the Sun
    series: {orbit: 240}
    stars: {within: 5pc}
    links: 2pc
    labels: {max: 8}
    layout: side_by_side_half
