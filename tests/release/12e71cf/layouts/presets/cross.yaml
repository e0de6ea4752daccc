description: A large pair for cross-eyed viewing.
how_to_view: >-
  At arm’s length, cross your eyes until the two dots become three. The middle picture is in depth.
frames: [right, left]
gap: 3mm
max_pitch: 130mm
depth: [0mm, 4mm]
fusion_dots: true
key_chart: true
