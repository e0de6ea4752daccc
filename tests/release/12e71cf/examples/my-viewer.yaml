description: A card for my folding viewer.
how_to_view: Slide the card into the viewer, and face a window.
frames: [left, right]
width: 58mm
height: 54mm
pitch: 64mm
corner: 2mm
depth: [0mm, 3mm]
symbol_scale: 0.8
card: {width: 140mm, height: 70mm, top: 5mm}
