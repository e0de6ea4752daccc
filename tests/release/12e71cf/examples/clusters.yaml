paper: {size: [250, 175]}
plates:
  - title: The open clusters within 500 parsecs
    frame: galactic
    stars: {from: deep_sky, where: type == "open cluster", within: 500pc}
    layout: cross
