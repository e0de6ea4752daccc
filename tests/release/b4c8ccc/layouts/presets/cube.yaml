description: The whole sky as the net of a cube, to cut out and fold into a globe.
frames: [both]
globe: {shape: cube}
