description: One picture on black with hue for depth, for ChromaDepth glasses.
how_to_view: >-
  Through ChromaDepth glasses red comes forward and blue falls back. Without them, read the depth from the color.
frames: [both]
ground: black
color_by_depth: true
