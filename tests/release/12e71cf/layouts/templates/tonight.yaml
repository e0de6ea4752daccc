# Tonight's sky from your town: the whole dome, and the view to the south in stereo.
#
#   stereoatlas build tonight.yaml                              makes tonight.pdf
#   stereoatlas build tonight.yaml --set defaults.sky.site=Lima  for another place
title: Tonight’s sky
paper: a4                       # or letter

defaults:
  sky:
    site: Berlin                # your town, "Paris, Texas", or [latitude, longitude]
    time: tonight               # the end of twilight; or tonight 22:00, now, 2027-01-15 22:00
  stars: {where: mag <= 5}      # what the eye sees from a suburb; 4 in a city, 6 in the country
  unit: ly

plates:
  - layout: flat                # to take outside; anaglyph shows the depth, with red-cyan glasses

  - sky: {facing: south}        # or north, from the southern hemisphere
    layout: parallel            # a pair to fuse without glasses

  # A star wheel to cut out, which shows the sky of any night:
  # - layout: planisphere
