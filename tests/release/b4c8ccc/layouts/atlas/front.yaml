# The first pages of atlas.yaml.
front:
  - cover: {subtitle: From the Sun’s neighbors to the constellations, text: With the distances that Hipparcos measured}
  - contents
  - text:
      title: The sky has depth
      text: |
        The stars seem fixed to one dome, because our eyes are too close together to tell them apart in distance. This atlas moves your eyes light-years apart. The dome dissolves, and the stars hang in space.
        The book starts at home and travels outward. Its first three parts look at the Sun’s surroundings from outside, as a traveler would. The last two return to the Earth, and show the familiar sky with its depth restored.
        # How far is far
        Distances are in parsecs (pc). One parsec is 3.26 light-years, and the nearest star is 1.3 parsecs away. They were measured as you will see them, by parallax: as the Earth goes round the Sun, a near star shifts against the far ones. At one parsec it shifts by a second of arc to either side, and at a hundred parsecs by a hundredth of that. So the nearest distances are good to a part in a thousand, while the farthest may be wrong by a quarter or more.
        # Reading a plate of space
        - A larger dot is a star that gives more light. Its absolute magnitude is how bright it would look from ten parsecs; the Sun’s is 4.8, and lower numbers are brighter.
        - Color follows the spectral class, from hot blue O and B stars to cool red M stars. D marks a white dwarf.
        - A stalk joins each star to a level plane: solid from above, and dashed from below.
        - In galactic axes that plane is the Milky Way’s. Coreward is toward its center, and spinward is the way that it turns.
        # Reading a chart of the sky
        - A larger dot is a star that looks brighter from the Earth. On a dark night the eye reaches magnitude 6.
        - East is to the left, as it is overhead.
        - Depth is compressed, so that each doubling of distance is an equal step. The ladder of dots under each chart floats at the depths that it names.
        # Finding a star
        The index gives a page and a square, such as 16 C3. The letters run along the top of the chart, and the numbers down its side. At the edges of sectors and charts, arrows give the pages of their neighbors.
        # What is missing
        Hipparcos measured nearly every star down to magnitude 7.3, but only a selection of the fainter ones. Many red dwarfs are absent even close to home, Wolf 359 among them.
  - how_to_view
