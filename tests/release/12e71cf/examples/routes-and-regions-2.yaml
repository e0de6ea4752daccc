stars: {within: 4pc}
links:
  file: lanes.csv
  pairs: [[Sun, Tau Ceti], {from: Sun, to: Barnard's Star, color: red}]
