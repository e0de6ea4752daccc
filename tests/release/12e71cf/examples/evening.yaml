paper: {size: a4, orientation: landscape}
plates:
  - sky: {site: Edinburgh, time: 2027-02-13 21:00, facing: south}
    style: night
    layout: flat
