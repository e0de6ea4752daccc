description: Seven plates to a View-Master reel, as film and two card masks.
how_to_view: Set the reel in a View-Master viewer, with the captions toward you.
frames: [left, right]
width: 11.75mm
height: 10.5mm
pitch: 65.25mm  # from one measured template; another source gives 62.6 mm
corner: 1mm
depth: [0mm, 0.5mm]
symbol_scale: 0.36
max_stars: 60
max_labels: 4
reel:
  scenes: 7
  diameter: 90mm
  hub: 7mm
  slot_width: 2mm
  slot_length: 4.5mm
  slot_radius: 40.6mm
  slot_angle: 90
  captions: [12mm, 22mm]
  bleed: 0.5mm
