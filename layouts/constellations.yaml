title: The constellations in depth
output: ../output/constellations.pdf
plates:
  - series: constellations
    stars: {where: mag <= 6}
