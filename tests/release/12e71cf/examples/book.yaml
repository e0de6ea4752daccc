title: Stars in Depth
author: A. Stargazer
paper: a4
front: [cover, contents, how_to_view]
back: [index, credits]
defaults: {layout: cross, unit: ly}
plates:
  - section: Near home
    title: Our nearest neighbors
    caption: The brightest is {name of Sirius}, {dist of Sirius:.1f ly} away.
    stars: {within: 12ly}
    links: {nearest: 2}
    tables: [stars]
  - section: Winter evenings
    series: {constellations: [Orion, Taurus, Gemini]}
    stars: {where: mag <= 6}
