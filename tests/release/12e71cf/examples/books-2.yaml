plates:
  - section: Home
    opening: The nearest of all is {name of nearest}.
    caption: >-
      {name of Sirius} is {dist of Sirius:.1f ly} away. Of these {count of stars} stars, {count of planets > 0} have planets.
    stars: {within: 4pc}
