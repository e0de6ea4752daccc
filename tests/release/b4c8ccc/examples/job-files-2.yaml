definitions:
  - &close {stars: {within: 4pc}, links: {nearest: 1}}
defaults: {layout: parallel}
plates:
  - {<<: *close, title: Narrow frames, layout: {width: 45mm}}    # still parallel
  - {<<: *close, title: No links, links: null}
