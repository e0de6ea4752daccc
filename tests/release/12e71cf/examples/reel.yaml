plates:
  - series: {constellations: [Orion, Taurus, Gemini, Auriga, Perseus, Canis Major, Leo]}
    stars: {where: mag <= 5.5}
    style: night
    layout: {preset: viewmaster, reel: {title: Winter Stars, color: "#1d3557"}}
