description: Random dots that hide the stars as balls and the links as rods.
how_to_view: >-
  Look through the page, as if far away, until the two dots become three. Hold still, and the stars rise
  out of the pattern.
frames: [both]
autostereogram: {period: 32mm}
depth: [0mm, 4mm]
max_stars: 24  # more balls would hide each other
fusion_dots: true
key_chart: true
