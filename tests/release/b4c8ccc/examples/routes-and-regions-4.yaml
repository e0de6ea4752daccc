stars: {within: 7pc}
regions:
  - {name: Sirian space, around: Sirius, within: 2.5pc}
  - {name: The triangle, stars: [Altair, 61 Cyg, Barnard's Star], margin: 0.3pc, color: teal}
