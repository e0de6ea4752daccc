paper: {size: a4, orientation: landscape}
plates:
  - title: The neighbors of Vega
    stars: {around: Vega, within: 30ly, where: absmag < 6}
    links: {nearest: 2}
    guides: [rings]
    style: {highlight: [Vega, Sun]}
    layout: cross
