description: A large pair for a mirror stereoscope, on A3 or tabloid paper.
how_to_view: Lay the sheet under a mirror stereoscope, with a picture below each large mirror.
frames: [left, right]
width: 170mm
height: 200mm
pitch: 210mm
depth: [0mm, 6mm]
card: {width: 392mm, height: 226mm, top: 8mm}
