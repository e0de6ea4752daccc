paper: {size: a4, orientation: landscape}
catalogs: {empires: empires.csv}
plates:
  - title: The three powers
    stars: {within: 19ly}
    regions: {by: owner, margin: 1ly}
    labels: {where: has(owner)}
    guides: [rings]
    style: night
    layout: flat
