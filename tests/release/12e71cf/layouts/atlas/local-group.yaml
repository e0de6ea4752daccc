- section: The Local Group
  opening:
    plate: 4
    text: |
      The Galaxy is not alone. Dozens of dwarf galaxies circle it, most so faint that they were found only by counting stars. Two are bright enough for the naked eye: the Magellanic Clouds of the southern sky.
      Fifteen times as far is the Andromeda Galaxy, a spiral as large as ours, with a retinue of its own. The two families, and a few strays, make up the Local Group. They are falling toward each other.
      The light by which you see Andromeda on an autumn night left it {dist * 3.2616e-6 of M31:.1f} million years ago. It is the farthest thing that most people ever see with their own eyes, and here our journey ends.
  title: The Magellanic Clouds
  caption: >-
    Every star on this chart is in our own Galaxy, and floats in front. The Large Cloud lies at {dist of LMC:.0f kpc}, and
    the Small Cloud at {dist of SMC:.0f kpc}. The globular cluster 47 Tucanae, beside the Small Cloud, is ours too, at
    {dist of 47 Tucanae:.1f kpc}.
  stars: {where: mag <= 6}
  sky: {center: [3h20m, -73], radius: 20}
  stereo: {range: [20pc, 100kpc]}
- title: The Galaxy’s satellites
  caption: >-
    The Milky Way is in the middle, and the rings lie in its plane. The {name of LMC} and the {name of SMC} hang together
    below it. {name of Leo I}, at {dist of Leo I:.0f kpc}, is among the farthest that still belong to us.
  frame: galactic
  unit: kpc
  stars: {from: deep_sky, within: 280kpc, where: type == "galaxy"}
- title: Andromeda in the sky
  caption: >-
    Hop from {name of Mirach}, at {dist of Mirach:.0f} parsecs, one way to the Andromeda Galaxy and the other way to the
    Triangulum Galaxy. They lie at the back, more than ten thousand times as far as the star that points to them.
  stars: {where: mag <= 6}
  sky: {lon: [0h0m, 2h15m], lat: [24, 47]}
  stereo: {range: [10pc, 100000pc]}
- title: The Local Group
  caption: >-
    Two swarms, with a wide gulf between them: ours, with the {name of LMC}, and that of the {name of Andromeda Galaxy},
    {dist of M31:.0f kpc} away. A few galaxies, such as {name of WLM} and {name of IC 1613}, belong to neither.
  frame: galactic
  unit: kpc
  stars: {from: deep_sky, within: 1Mpc, where: type == "galaxy"}
  guides: [rings: {radius: 400kpc, step: 100kpc}]
  labels: {max: 28}
- title: Andromeda’s family
  caption: >-
    The {name of Andromeda Galaxy} is in the middle, with {name of M110} close beside it. The {name of Triangulum Galaxy},
    the third spiral of the Group, is {distance_to("M31") / 1000 of M33:.0f} kiloparsecs away. The dwarfs are mostly known by
    number alone.
  frame: galactic
  unit: kpc
  stars: {from: deep_sky, around: M31, within: 300kpc, where: type == "galaxy"}
