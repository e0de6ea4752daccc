paper: {size: a4, orientation: landscape}
plates:
  - title: Outward bound
    stars: {within: 26ly}
    routes:
      - {from: Sun, to: Vega, max_jump: 10ly}
      - {from: Sun, to: Fomalhaut, max_jump: 10ly}
    guides: [rings]
    labels: {max: 14}
    style: night
    layout: cross
    tables: [routes]
