plates:
  - sky: {site: Melbourne}
    layout: planisphere
