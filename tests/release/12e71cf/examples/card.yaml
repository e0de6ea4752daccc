title: The Stars in Depth
plates:
  - title: The Scorpion
    caption: Red Antares floats far behind the bend of the body.
    sky: Scorpius
    stars: {where: mag <= 6.5}
    guides: [figures, milky_way]
    labels: {max: 12}
    style: night
    layout: {preset: holmes, card: {color: "#e6d8b8", backs: true}}
