preset: planisphere
description: A planisphere on black with hue for depth, for ChromaDepth glasses.
how_to_view: >-
  Through ChromaDepth glasses red comes forward and blue falls back. Without them, read the depth from the color.
ground: black
color_by_depth: true
