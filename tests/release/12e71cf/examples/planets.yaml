paper: {size: a4, orientation: landscape}
plates:
  - title: Planets next door
    stars: {within: 15ly}
    guides: [rings, stalks: {where: planets > 0}]
    labels: {where: planets > 0, text: "{name} ({planets})"}
    style:
      theme: night
      rules: [{where: planets > 0, mark: ring, name: has planets}]
    layout: cross
