paper: {size: [230, 170]}
plates:
  - title: Stars like the Sun
    stars: {within: 20ly}
    unit: ly
    guides: [rings, {stalks: {where: spect like "G*"}}]
    labels:
      where: absmag < 6
      text: "{name} ({dist:.1f ly})"
      stars: {Sun: {text: Home, side: below}}
    style:
      theme: night
      star_color: gray
      rules:
        - {where: spect like "G*", color: "#ffd24a", mark: ring, name: class G}
    layout: flat
