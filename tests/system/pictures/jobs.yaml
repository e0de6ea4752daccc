# The jobs whose pages are stored. `common` lies beneath each, and stars.csv holds invented stars.
common:
  title: The grove
  paper: {size: a5, orientation: landscape}
  catalogs: {grove: {path: stars.csv, credit: Invented stars}}

# Every file of layouts/presets is drawn with this plate.
preset_plate: {title: Near Home, links: {within: 2.5pc}}

# Job keys for the presets that need more room, less room or other stars.
presets:
  autostereogram: &dots {paper: {orientation: portrait}, defaults: {layout: {autostereogram: {dot: 1.2mm}}}}
  autostereogram_cross: *dots
  cube: &globe {defaults: {links: null, guides: [graticule]}}
  icosahedron: *globe
  planisphere: &wheel {paper: {size: a4}, defaults: {sky: {site: Berlin}, links: null}}
  planisphere_chromadepth: *wheel
  holmes: {paper: {size: [220mm, 130mm]}}
  mirror: {paper: {size: a3}}
  realist: {paper: {size: a6}}
  viewmaster: {paper: {size: [130mm, 130mm]}}
  side_by_side: &screen {output: out.png, defaults: {layout: {screen: {pixels: [640, 360]}}}}
  side_by_side_half: *screen
  over_under: *screen
  interlaced: *screen
  dual: *screen
  sequential: *screen

# Plates, each drawn flat unless it names a layout.
plates:
  links: {links: {within: 2.5pc, show_length: true, vary: weight, pairs: [{from: Oak, to: Yew, label: ferry, dashed: true}]}, guides: none}
  routes: {links: {tree: true, vary: dash}, routes: {from: Oak, to: Elm, max_jump: 4pc}, guides: none, unit: ly}
  regions: {regions: {by: owner, margin: 0.2pc}, guides: [rings]}
  space_guides: {guides: [grid, axes, box, motion], plane: below, camera: {projection: cabinet}}
  sphere: {guides: [sphere], frame: galactic, epoch: 30000, style: mono, camera: {from: [9, 4, 3]}}
  styles:
    caption: Colors from a ramp, with marks and a ring.
    labels: {text: "{name} {dist:.1f ly}", where: mag < 3}
    guides: none
    style:
      theme: night
      star_color: {by: dist, ramp: [yellow, red]}
      highlight: Home
      rules: [{where: mag > 5, mark: diamond, name: faint}, {where: mag < 1, mark: square, name: bright}]
  hemispheres: {sky: both, guides: [graticule, ecliptic, galactic_plane]}
  whole_sky: {sky: {projection: mollweide}, guides: [graticule, equator], layout: anaglyph}
  sky_field: {sky: {center: [90, 10], radius: 45, observer: Oak}, guides: [graticule, boundaries], layout: parallel}
  warp_quad: {guides: [grid], warp: {quad: [[0, 0], [1, 0.1], [0.8, 1], [0.2, 0.9]]}}
  warp_complex: {guides: [grid], warp: {complex: sin}}
  warp_mirror: {guides: [grid], warp: {anamorphic: {mirror: cylinder, radius: 15mm}}}
  card_backs: {stars: {nearest: 8}, caption: A card and its back., layout: {preset: pocket, card: {backs: true}}}
  # The one picture of the built-in stars, which the figures need.
  constellation: {stars: {from: hipparcos, where: mag < 3.5}, sky: Orion, guides: [figures, constellation_names]}

jobs:
  book:
    author: A. Forester
    front: [cover: {subtitle: Twenty-eight stars}, contents, how_to_view]
    back: [index, credits]
    plates:
      - {section: Nearby, stars: {nearest: 8}, layout: anaglyph, tables: [stars, distances]}
  calibration:
    paper: {size: a4, orientation: portrait}
    plates:
      - {layout: {preset: anaglyph, calibration: true}}
  sectors:
    plates:
      - {stars: {where: x > 0 and z > 0}, series: {sectors: 12pc}, layout: flat}
  print_shop:
    paper: {size: a6, bleed: 3mm, crop_marks: true}
    plates:
      - {stars: {nearest: 8}, style: night, layout: flat}
  deep_sky:
    catalogs:
      objects:
        credit: Invented objects
        stars:
          - {name: Swarm, ra: 82, dec: 4, dist: 150, type: open cluster, size: 200}
          - {name: Ball, ra: 88, dec: 5, dist: 5000, type: globular cluster, size: 30}
          - {name: Glow, ra: 92, dec: 1, dist: 400, type: nebula, size: 150, minor_size: 90, position_angle: 20}
          - {name: Coal, ra: 80, dec: -3, dist: 200, type: dark nebula, size: 100}
          - {name: Ring, ra: 85, dec: 0, dist: 700, type: planetary nebula, size: 2}
          - {name: Spindle, ra: 87, dec: -4, dist: 900000, type: galaxy, size: 190, minor_size: 60, position_angle: 35}
    plates:
      - {stars: {from: objects}, sky: {center: [86, 0], radius: 8}, guides: none, layout: flat}
