- section: The near clusters
  opening:
    plate: 5
    text: |
      Stars are born in crowds, hundreds or thousands at a time, from one cloud of gas. Most crowds break up at once. The ones that hold together for a few hundred million years are the open clusters.
      On a flat chart a cluster is only a place where the dots are thicker. In depth it is a thing: its members hang together at one distance, and the strangers in front and behind fall away.
      The nearest is the Hyades, at {dist of Hyades:.0f pc}. It is the only one close enough for us to measure its own depth well. In the others, small errors of distance spread the members along our line of sight.
  title: The Hyades
  caption: >-
    {name of Aldebaran} seems to be the brightest of the cluster, but it floats in front, at {dist of Aldebaran:.0f pc}.
    The V of the Bull’s face lies behind it at {dist of Hyades:.0f pc}, and the other stars are much farther still.
  stars: {where: mag <= 8}
  sky: {lon: [4h5m, 4h50m], lat: [10.5, 21.5]}
  stereo: {range: [15pc, 300pc]}
- title: The Hyades from outside
  caption: >-
    Here are {count of stars} stars within twelve parsecs of the cluster’s middle. They crowd toward the center, and the
    brightest have sunk there, with the giants {name of Ain} and {name of Gamma Tauri} among them.
  frame: galactic
  stars: {around: Hyades, within: 12pc}
  labels: {where: absmag < 1.3}
- title: The Hyades in flight
  caption: >-
    The arrows span 100,000 years. Those of the members run side by side and draw slightly together, as rails do, because
    the cluster is moving away from us. {name of Aldebaran} cuts across them: it is no member.
  stars: {where: mag <= 6.3}
  sky: {lon: [3h55m, 5h10m], lat: [6, 25]}
  stereo: {range: [15pc, 300pc]}
  guides: [graticule, motion: {years: 100000, where: dist < 60pc}]
- title: The Pleiades
  caption: >-
    The Seven Sisters lie at {dist of Pleiades:.0f pc}, three times as far as the Hyades. {name of Alcyone} and the other
    bright stars hang in one layer with dozens of faint ones. Most of the rest lie far behind.
  stars: {from: gaia_bright, where: con == "Tau"}
  sky: Pleiades
  stereo: {range: [70pc, 700pc]}
  guides: &no_figures [graticule, deep_sky: rank <= 2]
- title: Two clusters and a giant
  caption: >-
    Three steps into the distance, all in Taurus. First comes {name of Aldebaran}, at {dist of Aldebaran:.0f pc}. The
    Hyades are behind it at {dist of Hyades:.0f pc}, and the small knot of the Pleiades is at {dist of Pleiades:.0f pc}.
  stars: {where: mag <= 6.8}
  sky: {lon: [3h30m, 4h52m], lat: [11, 28]}
  stereo: {range: [15pc, 300pc]}
- title: The Coma Star Cluster
  caption: >-
    The second nearest cluster is so loose that it passed for a constellation, Berenice’s Hair. Its members form a level
    sheet at {dist of Mel 111:.0f pc}. {name of Gamma Comae Berenices}, the brightest star here, lies in front, at
    {dist of Gamma Comae Berenices:.0f pc}.
  stars: {from: gaia_bright, where: con == "Com" and mag <= 9.5}
  sky: {lon: [12h6m, 12h42m], lat: [21.5, 30]}
  stereo: {range: [40pc, 500pc]}
  guides: *no_figures
- title: The Beehive
  caption: >-
    To the naked eye it is a misty spot in Cancer. The swarm lies at {dist of M44:.0f pc}. The two Donkeys that feed at this
    manger both stand well in front: {name of Asellus Borealis} at {dist of Asellus Borealis:.0f pc}, and
    {name of Asellus Australis} at {dist of Asellus Australis:.0f pc}.
  stars: {from: gaia_bright, where: con == "Cnc"}
  sky: {lon: [8h31m, 8h51m], lat: [17.4, 22.2]}
  stereo: {range: [40pc, 700pc]}
  guides: *no_figures
- title: The Alpha Persei Cluster
  caption: >-
    A spray of young, hot stars surrounds {name of Mirfak}. Unlike Aldebaran, this bright star does belong to its cluster:
    see how it lies at nearly the depth of the others, about {dist of Mel 20:.0f pc}.
  stars: {from: gaia_bright, where: con == "Per" and mag <= 9.3}
  sky: {lon: [3h6m, 3h46m], lat: [45.8, 52.5]}
  stereo: {range: [60pc, 1000pc]}
  guides: *no_figures
- title: The Southern Pleiades
  caption: >-
    This cluster around {name of Theta Carinae} lies at {dist of IC 2602:.0f pc}, in front of one of the richest parts of
    the Milky Way. Its bright stars lift off from a floor of faint ones that are many times as far.
  stars: {from: gaia_bright, where: con == "Car" and mag <= 10}
  sky: {lon: [10h26m, 11h0m], lat: [-66.2, -62.6]}
  stereo: {range: [80pc, 1500pc]}
  guides: *no_figures
- title: The clusters within 500 parsecs
  caption: >-
    Now each circle is a whole cluster, and the Sun is in the middle. The {name of Hyades} and the
    {name of Coma Star Cluster} are close by. The {count of stars} clusters are spread far more widely than high: here the
    disk of the Galaxy begins to show.
  frame: galactic
  camera: {orbit: {azimuth: -60, elevation: 35}}
  labels: {max: 22}
  stars: {from: deep_sky, within: 500pc, where: type == "open cluster"}
