catalogs: {survey: {path: near/*.csv, credit: Our survey}}
plates:
  - {title: The brightest within 100 pc, stars: {brightest: 100}}
