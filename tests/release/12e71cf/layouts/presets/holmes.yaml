description: A card with arched frames for a Holmes stereoscope.
how_to_view: Set the card in a Holmes stereoscope, and slide it until it is sharp.
frames: [left, right]
width: 74mm
height: 76mm
gap: 2mm
arch: 8mm
depth: [0mm, 4mm]  # for lenses of about 190 mm
card:
  width: 176.8mm   # 7 in, less 1 mm so that it slides into the holder
  height: 88.9mm
  top: 3.4mm
  corner: 3mm
