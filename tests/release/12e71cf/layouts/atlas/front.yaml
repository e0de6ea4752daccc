# The first pages of atlas.yaml.
front:
  - cover:
      subtitle: From the Sun’s neighbors to the Andromeda Galaxy
      text: With the distances that Hipparcos and Gaia measured
      back_text: >-
        The stars seem fixed to one dome. Move your eyes light-years apart, and the dome dissolves. This atlas is one journey
        outward in depth, from the stars next door, past the clusters and the constellations, to the galaxies around our own.
      plate: 2
  - contents
  - text:
      title: The sky has depth
      text: |
        The stars seem fixed to one dome, because our eyes are too close together to tell them apart in distance. This atlas moves your eyes light-years apart. The dome dissolves, and the stars hang in space.
        The book is one journey outward. It starts with the stars next door, and ends among galaxies that are half a million times as far. Some plates look at a piece of space from outside, as a traveler would. Others stay on the Earth, and show the familiar sky with its depth restored. The words under each title say what to look for.
        # How far is far
        Distances are in parsecs (pc). One parsec is 3.26 light-years, and a kiloparsec (kpc) is a thousand parsecs. The distances of the stars were measured as you will see them, by parallax: as the Earth goes round the Sun, a near star shifts against the far ones. The nearest distances are good to a part in a thousand, while the farthest may be wrong by a quarter or more.
        # Reading a plate of space
        - A larger dot is a star that gives more light. Its absolute magnitude is how bright it would look from ten parsecs. The Sun’s is 4.8, and lower numbers are brighter.
        - The spectral classes run from hot, blue O and B stars through A, F, G and K to cool, red M stars. L, T and Y are brown dwarfs, and D marks a white dwarf.
        - A bar through a dot marks two or more stars that circle each other.
        - A stalk joins a star to a level plane: solid from above, and dashed from below. In galactic axes that plane is the Milky Way’s. Coreward is toward its center, and spinward is the way that it turns.
        # Reading a chart of the sky
        - A larger dot is a star that looks brighter from the Earth. On a dark night the eye reaches magnitude 6. A thin ring close around a dot marks a star whose light varies.
        - East is to the left, as it is overhead. The soft tint is the Milky Way. Circles, squares and ellipses are clusters, nebulae and galaxies.
        - Depth is compressed, so that each doubling of distance is an equal step. The ladder of dots under each chart floats at the depths that it names.
        # Finding a star
        The index gives the pages on which a star is named. For a plate of space it adds a square, such as C3: the letters run along the top of the chart, and the numbers down its side.
        # What is missing
        The atlas has every known system within five parsecs, and nearly every star brighter than magnitude 7.3. Farther out it lacks more and more of the faint red dwarfs.
  - how_to_view
