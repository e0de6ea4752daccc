plates:
  - {stars: {within: 4pc}, furniture: {key_chart: false}}    # all but one part
  - {stars: {within: 4pc}, furniture: [title, border]}       # only these
  - {stars: {within: 4pc}, furniture: none}                  # nothing but the pictures
