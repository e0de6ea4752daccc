plates:
  - stars: {within: 4pc}
    links: 2pc
    camera: {orbit: {azimuth: -90}}
    layout:
      preset: phantogram
      phantogram: {eye_height: 40cm, eye_distance: 35cm, eye_separation: 60mm}
