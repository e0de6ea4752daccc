description: A star wheel for a site, and its cover with the horizon and the hours, to cut out.
frames: [both]
planisphere: {diameter: auto}
