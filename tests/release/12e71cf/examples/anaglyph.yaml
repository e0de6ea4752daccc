paper: {size: [230, 170]}
plates:
  - title: Around Sirius
    stars: {around: Sirius, within: 14ly}
    unit: ly
    links: {nearest: 2}
    layout: anaglyph
