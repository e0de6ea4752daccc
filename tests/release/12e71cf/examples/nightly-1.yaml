catalogs:
  survey: {path: survey.csv, min_stars: 5000}
