layout:
  preset: anaglyph
  left_ink: "cmyk(65,0,0,0)"
  right_ink: "#ff5959"
  depth: [-3mm, 5mm]
