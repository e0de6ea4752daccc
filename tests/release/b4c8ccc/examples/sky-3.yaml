plates:
  - title: The Sun in Cassiopeia
    stars: {where: mag <= 6}
    sky: {observer: alpha Cen, center: Sun, radius: 30}
  - title: The Big Dipper in 50,000 years
    epoch: 52000
    stars: {where: mag <= 5}
    sky: {center: [12h28m, 56.5], radius: 15}
