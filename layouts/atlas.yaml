title: A Stereo Atlas of the Stars
output: ../output/atlas.pdf
plates:
  - title: Within five parsecs
    series: [parallel, cross, anaglyph]
    stars: {within: 5pc}
    links: {within: 2pc}
    layout: "{value}"
  - series: {sectors: 7pc}
    frame: galactic
    stars: {within: 10pc}
  - series: {scales: [25pc, 50pc, 100pc]}
    stars: {brightest: 150}
  - series: [north, south]
    stars: {where: mag <= 5.5}
    sky: {center: "{value}", radius: 90}
    layout: anaglyph
  - series: {constellations: [Orion, Taurus, Ursa Major, Scorpius]}
    stars: {where: mag <= 6}
