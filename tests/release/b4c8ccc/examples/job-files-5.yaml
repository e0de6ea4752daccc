include: house-style.yaml
plates:
  - {title: Home, stars: {within: 4pc}}
  - {include: neighbors.yaml, links: {tree: true}}
