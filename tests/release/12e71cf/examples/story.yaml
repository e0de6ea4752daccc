paper: {size: a4, orientation: landscape}
catalogs: {places: places.csv}
plates:
  - title: The three colonies
    stars: {from: [places, standard], within: 11ly}
    style:
      rules:
        - {where: people > 0, color: crimson, size: 2.5mm, mark: diamond, name: colony}
    layout: cross
