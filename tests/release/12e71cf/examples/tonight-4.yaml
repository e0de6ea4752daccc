paper: a3
plates:
  - sky: {site: Chicago, time: 2027-01-15 22:00}
    series: {dates: {every: month, steps: 12}}
    title: "{month} {year}"
    furniture: {calendar: true}
    layout: anaglyph
