# All 88 constellations in stereo, from one entry. docs/books.md explains the keys.
title: The Constellations in Depth
output: ../output/constellations.pdf
front: [cover: {subtitle: "All eighty-eight, with each star at its distance", plate: 60}, contents, how_to_view]
back: [index: {where: has(proper)}, credits]
plates:
  - series: constellations
    caption: "Its stars take the genitive {genitive}, or {abbreviation} for short."
    stars: {where: mag <= 6}
    guides: [graticule, boundaries, figures, constellation_names]
    layout: cross
