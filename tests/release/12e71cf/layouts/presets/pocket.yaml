description: A 5 × 3 in card for a folding pocket stereoscope.
how_to_view: Stand a pocket stereoscope over the card, with a lens above each picture.
frames: [left, right]
width: 55mm
height: 60mm
pitch: 57mm
depth: [0mm, 3mm]
symbol_scale: 0.85
card: {width: 5in, height: 3in, top: 5mm}
