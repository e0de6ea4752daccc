title: Our corner of space
front: [cover, contents, how_to_view]
back: [index, credits]
plates:
  - section: Home
    stars: {within: 4pc}
    tables: [stars, distances]
  - section: The neighbors
    series: {stars: {within: 10pc, brightest: 6}}
    title: "Around {name}, {dist:.1f ly} away"
    stars: {nearest: 20}
