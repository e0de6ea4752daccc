plates:
  - sky: {site: Berlin, time: 2027-01-15 22:00}
    layout: flat
