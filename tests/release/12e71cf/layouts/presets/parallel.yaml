description: A small pair for parallel free viewing, with a key chart.
how_to_view: >-
  Look through the page, as if far away, until the two dots become three. The middle picture is in depth.
frames: [left, right]
width: 55mm
gap: 3mm
depth: [0mm, 2.5mm]
max_separation: 63mm  # the usual distance between an adult's eyes
fusion_dots: true
key_chart: true
