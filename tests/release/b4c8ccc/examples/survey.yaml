catalogs: {survey: near/*.csv}
plates:
  - {title: The brightest within 100 pc, stars: {brightest: 100}}
