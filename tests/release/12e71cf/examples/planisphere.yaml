plates:
  - sky: {site: Berlin}
    layout: planisphere
