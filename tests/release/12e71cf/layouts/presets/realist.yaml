description: A slide for a Stereo Realist viewer, to print on transparency.
how_to_view: Set the slide in a Realist viewer, and hold it to the light.
frames: [left, right]
width: 21mm
height: 23mm
pitch: 62.2mm
corner: 0.8mm
depth: [0mm, 1.2mm]  # a thirtieth of the lenses' focal length
symbol_scale: 0.5
max_stars: 250
max_labels: 10
card: {width: 101mm, height: 41mm, top: 9mm}
