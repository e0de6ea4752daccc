paper: {size: [250, 175]}
plates:
  - stars: {from: gaia_bright}
    sky: Pleiades
    stereo: {range: [60pc, 300pc]}
    layout: cross
