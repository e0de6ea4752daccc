output: dome.png
plates:
  - stars: {within: 5pc}
    links: 2pc
    layout: {preset: dual, screen: {pixels: [1920, 1200], width: 3000mm}}
