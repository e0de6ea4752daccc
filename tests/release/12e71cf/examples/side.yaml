paper: {size: a4, orientation: landscape}
plates:
  - title: Scorpius from the side
    stars: {within: 800ly, where: con == "Sco" and mag < 3.4 or name == "Sun"}
    camera: side
    style: night
    layout: cross
