paper: {size: a4, orientation: landscape}
plates:
  - title: The globular clusters
    stars: {from: deep_sky, within: 16kpc, where: type == "globular cluster"}
    frame: galactic
    camera: {orbit: {azimuth: -90, elevation: 42}}
    guides: [rings]
    labels: {max: 12}
    layout: cross
