plates:
  - {sky: Orion, stars: {where: mag < 6}, layout: my-viewer.yaml}
  - {stars: {within: 4pc}, layout: {preset: my-viewer.yaml, depth: [0mm, 2mm]}}
