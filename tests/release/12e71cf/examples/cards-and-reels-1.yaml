title: My neighbors
defaults:
  layout:
    preset: holmes
    card: {color: "#e6d8b8", backs: true}
  style: night
plates:
  - {title: Home, caption: The stars within twelve light-years., stars: {within: 12ly}}
  - {title: Orion, stars: {where: mag <= 6}, sky: Orion}
