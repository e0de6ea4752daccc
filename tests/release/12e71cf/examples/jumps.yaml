paper: {size: a4, orientation: landscape}
plates:
  - title: Jumps of up to eight light-years
    stars: {within: 12ly}
    links: {within: 8ly, show_length: true, vary: weight}
    guides: none
    style: mono
    layout: flat
