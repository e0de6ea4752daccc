preset: autostereogram
description: An autostereogram for cross-eyed viewing.
how_to_view: >-
  Cross your eyes until the two dots become three. Hold still, and the stars rise out of the pattern.
autostereogram: {cross_eyed: true}
