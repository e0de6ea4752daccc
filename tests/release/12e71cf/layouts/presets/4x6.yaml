description: A 4 × 6 in photo print for a lens stereoscope, one to a page.
how_to_view: Look through a lens stereoscope for prints.
frames: [left, right]
width: 68mm
height: 80mm
gap: 2mm
corner: 2mm
depth: [0mm, 3.5mm]
# A lab enlarges a print a little to make it borderless, so all keeps well inside the edge.
card: {width: 6in, height: 4in, top: 7mm, own_page: true, bleed: 0mm}
