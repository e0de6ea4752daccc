# All 88 constellations in stereo, from one entry. docs/books.md explains the keys.
title: The Constellations in Depth
output: ../output/constellations.pdf
front: [cover: {subtitle: "All eighty-eight, with each star at its distance", plate: 60}, contents, how_to_view]
back: [index: {where: has(proper) or has(familiar)}, credits]
plates:
  - series: constellations
    caption: "Genitive: {genitive}. Abbreviation: {abbreviation}."
    stars: {where: mag <= 6}
    layout: cross
