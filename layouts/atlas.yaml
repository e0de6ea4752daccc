# A whole book, from the nearest stars out to the constellations. docs/books.md explains the keys.
title: A Stereo Atlas of the Stars
output: ../output/atlas.pdf
paper: {size: a4, inner_margin: 16mm, outer_margin: 11mm}
front:
  - cover: {subtitle: From the Sun’s neighbors to the constellations, text: With the distances that Hipparcos measured}
  - contents
  - text:
      title: The sky has depth
      text: |
        The stars seem fixed to one dome, because our eyes are too close together to tell them apart in distance. This atlas moves your eyes light-years apart. The dome dissolves, and the stars hang in space.
        Distances are in parsecs (pc). One parsec is 3.26 light-years, and the nearest star is 1.3 parsecs away.
  - how_to_view
back: [index: {where: mag <= 3.5 or dist <= 6pc}, credits]
plates:
  - section: The Sun’s neighbors
    title: "Within five parsecs: {way}"
    series:
      - {way: parallel pair, layout: parallel, tables: none, words: Lines join stars less than two parsecs apart. Most are red dwarfs.}
      - {way: cross pair, layout: cross, tables: none, words: Each stalk drops to the plane of the Earth’s equator.}
      - {way: anaglyph, layout: anaglyph, tables: [stars, neighbors, distances], words: The nearest stars stand out of the page.}
    caption: "{words}"
    stars: {within: 5pc}
    links: {within: 2pc}
    layout: "{layout}"
    tables: "{tables}"
  - series: {stars: {where: 'name in ["Sirius", "Procyon", "Altair"]'}}
    title: "Around {name}, {dist:.1f pc} away"
    stars: {nearest: 16}
    links: {tree: true}
    layout: {preset: parallel, per_page: 3}
  - section: Sectors of nearby space
    series: {sectors: 10pc}
    frame: galactic
    stars: {where: abs(x) < 15pc and abs(y) < 15pc and abs(z) < 5pc}
  - section: Out to the bright stars
    series: {scales: [25pc, 100pc, 400pc]}
    title: The brightest stars within {value}
    frame: galactic
    stars: {brightest: 80}
    layout: cross
  - section: The whole sky
    series: [north, south]
    stars: {where: mag <= 5}
    sky: {center: "{value}", radius: 90}
    layout: anaglyph
  - {series: {tiles: 60}, stars: {where: mag <= 5.5}, layout: anaglyph}
  - section: Constellations in depth
    series: {constellations: [Orion, Taurus, Ursa Major, Scorpius]}
    stars: {where: mag <= 6}
