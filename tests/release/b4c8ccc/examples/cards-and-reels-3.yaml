defaults:
  stars: {within: 5pc}
  layout: {preset: mirror, card: {width: 180mm}}
plates:
  - {title: Left, layout: {frames: [left]}}
  - {title: Right, layout: {frames: [right]}}
