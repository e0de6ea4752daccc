stars: {within: 28ly}
unit: ly
routes:
  - {from: Sun, to: Vega, max_jump: 10ly}
  - {name: The grand tour, from: Sun, to: Altair, via: [Sirius, Tau Ceti], max_jump: 12ly, minimize: jumps}
tables: [routes]
