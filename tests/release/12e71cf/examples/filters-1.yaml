plates:
  - stars:
      where: spect like "G*" and parallax / parallax_error > 10
      around: Sirius
      within: 30ly
      brightest: 40
