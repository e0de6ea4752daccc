plates:
  - sky: Orion
    guides: [{figures: {set: iau}}, constellation_names]
  - sky: Cygnus
    guides: [figures, {asterisms: [Summer Triangle, Northern Cross]}]
