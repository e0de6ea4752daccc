paper: {size: [210, 190]}
defaults:
  stars: {within: 3.7pc}
  layout: {preset: parallel, per_page: 2}
  furniture: [title, border, fusion_dots, how_to_view, orientation]
plates:
  - title: From an orbit
    camera: {orbit: {azimuth: 30, elevation: 15}}
    links: {tree: true}
  - title: In cabinet projection
    camera: {projection: cabinet, angle: 30}
    guides: [box, stalks]
