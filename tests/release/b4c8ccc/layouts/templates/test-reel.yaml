# A View-Master reel with numbered scenes and L and R marks, to try in your viewer first.
#
# Each stroke should bring the next number, upright, with L for the left eye and R for the right, and "near" in
# front of "far". If not, measure a reel that came with the viewer, and change the sizes below.
title: Test reel
paper: a4                               # or letter
cut_lines: true                         # also writes the cuts as SVG

catalogs:
  marks:
    credit: Three marks at known depths
    stars:
      - {name: near, at: [-0.6, -0.3, 1]}
      - {name: middle, at: [-0.3, 0.3, 0]}
      - {name: far, at: [0.7, -0.2, -1]}

defaults:
  camera: {from: [0, 0, 5], at: [0, 0, 0], up: [0, 1, 0], fov: 32}
  guides: none
  links: {tree: true}
  labels: {size: 1.1mm}
  style: {star_size: 0.7mm}
  layout:
    preset: viewmaster
    width: 11.75mm                      # of an aperture
    height: 10.5mm
    pitch: 65.25mm                      # between a pair's centers; try 62.6mm if the pictures will not fuse
    reel:
      mark_frames: true
      diameter: 90mm
      hub: 7mm
      slot_radius: 40.6mm
      slot_angle: 90                    # of one drive slot, with scene 1 in view
      mirrored: false                   # true puts the film's printed side toward the light

plates: [title: One, title: Two, title: Three, title: Four, title: Five, title: Six, title: Seven]
