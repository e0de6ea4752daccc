# A page for choosing the inks and the depth that suit your printer and glasses.
#
# Print it at 100% on the paper that you will use, and follow its five steps under the light that you read by.
# Write what you find below, print it again as a trial, and then copy the layout into your own jobs.
title: Anaglyph calibration
paper: a4                               # or letter

plates:
  - title: Inks and depth for your glasses
    stars: {where: mag <= 5.5}
    sky: {center: [4h55m, 10], radius: 21, roll: 35}
    guides: [figures]
    layout:
      preset: anaglyph
      calibration: true
      glasses: red-cyan                 # or red-blue, red-green, green-magenta, amber-blue
      ground: white                     # or black
      # left_ink: "cmyk(100,0,0,0)"     # from step 1
      # right_ink: "#ff5959"            # from step 2
      # depth: [-2mm, 4mm]              # from step 3
