defaults:
  stars: {where: mag <= 5.5}
  guides: [figures]
  style: night
  layout: {preset: viewmaster, reel: {title: Winter Stars, color: navy}}
plates: [sky: Orion, sky: Taurus, sky: Gemini, sky: Auriga, sky: Perseus, sky: Canis Major, sky: Lepus]
