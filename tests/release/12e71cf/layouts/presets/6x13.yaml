description: A mount for a 6 × 13 cm lens stereoscope.
how_to_view: Set the card in a 6 × 13 cm stereoscope.
frames: [left, right]
width: 50mm
height: 50mm
pitch: 62mm
corner: 1.5mm
depth: [0mm, 2.7mm]  # a thirtieth of the lenses' focal length
symbol_scale: 0.8
card: {width: 132mm, height: 80mm}
