# A whole book, from the nearest stars out to the constellations. docs/books.md explains the keys.
title: A Stereo Atlas of the Stars
output: ../output/atlas.pdf
paper: {size: a4, inner_margin: 16mm, outer_margin: 11mm}
include: atlas/front.yaml
back: [index: {where: mag <= 3.5 or dist <= 6pc}, credits]
plates:
  - section: The Sun’s neighbors
    series:
      - {layout: parallel, title: Within five parsecs, words: Lines join stars less than two parsecs apart.}
      - {layout: cross, title: "Within five parsecs, crossed", words: Each stalk drops to the plane of the Earth’s equator.}
    title: "{title}"
    caption: "{words} Most of these stars are red dwarfs, too faint for the eye."
    stars: &neighbors {within: 5pc}
    links: 2pc
    layout: "{layout}"
  - title: The neighbors, for colored glasses
    caption: The heavy line is the shortest way from the Sun to Gliese 876 in jumps of at most 2.8 parsecs.
    stars: *neighbors
    links: 2pc
    routes: {from: Sun, to: Gliese 876, max_jump: 2.8pc}
    layout: anaglyph
    tables: [stars: {title: The stars within five parsecs}, neighbors: {title: Their nearest neighbors}, distances: {title: From star to star}]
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
    series:
      - {reach: 25 pc, limit: 2.2, words: "Most are white stars, twice the Sun’s mass, or orange giants."}
      - {reach: 100 pc, limit: -0.9, words: "From here the Sun could not be seen without a telescope."}
      - {reach: 400 pc, limit: -3.5, words: "These short-lived giants keep near the plane of the Milky Way."}
    title: The beacons within {reach}
    caption: "The stars brighter than absolute magnitude {limit}. {words}"
    frame: galactic
    stars: {within: "{reach}", where: "absmag < {limit} and mag < 5 or dist == 0"}
    camera: {orbit: {elevation: 40}}
    style: {star_size: {min: 1mm, max: 3.4mm}}
    layout: cross
  - section: The whole sky
    series: [north, south]
    caption: The near stars float above the page, and the far ones sink behind it.
    stars: {where: mag <= 5}
    sky: {center: "{value}", radius: 90}
    layout: anaglyph
  - {series: {tiles: 60}, stars: {where: mag <= 5.5}, layout: anaglyph}
  - section: Constellations in depth
    series:
      - {name: Orion, words: Bellatrix is the nearest of the hunter’s bright stars. The belt lies far behind it.}
      - {name: Taurus, words: Aldebaran only seems to lie among the Hyades. It is less than half as far.}
      - {name: Ursa Major, words: The five middle stars of the Dipper lie together. The two at its ends are farther.}
      - {name: Scorpius, words: "Antares and the blue stars around it were born together, about 150 parsecs away."}
    caption: "{words}"
    stars: {where: mag <= 6}
    sky: "{name}"
    layout: cross
