preset: anaglyph
description: An anaglyph that stands up from a sheet lying on a table.
how_to_view: >-
  Lay the sheet flat. With {left} over the left eye and {right} over the right, look from {eye_height} above the table
  and {eye_distance} back from the picture’s center.
depth: [-26mm, 10mm]  # up to 93 mm above the table, and 60 mm below it
symbol_scale: 1.2     # the slanting view shortens what is printed
phantogram: {eye_height: 320mm, eye_distance: 320mm, eye_separation: 63mm}
