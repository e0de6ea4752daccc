plates:
  - sky: {site: Cape Town, time: 2027-04-12 20:30, facing: northwest}
    layout: cross
    style: night
