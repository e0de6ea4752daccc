language: de
plates:
  - sky: {center: Großer Bär}
    stars: {where: mag < 5.5}
  - stars: {around: Wega, within: 15ly}
