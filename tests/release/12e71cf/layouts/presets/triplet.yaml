preset: parallel
description: Three small pictures, for parallel or cross-eyed viewing.
how_to_view: >-
  Look through the page at the left and middle pictures, or cross your eyes at the middle and right ones.
frames: [left, right, left]
