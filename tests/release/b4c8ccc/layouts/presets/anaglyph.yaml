description: One picture in two inks, for colored glasses.
how_to_view: >-
  Wear glasses with {left} over the left eye and {right} over the right, and hold the page at reading distance.
frames: [both]
glasses: red-cyan
depth: [-2mm, 4mm]  # about one degree at 400 mm
