description: The whole sky as the net of an icosahedron, to cut out and fold into a globe.
frames: [both]
globe: {shape: icosahedron}
