# Three View-Master reels: a sheet of film and two of card masks. docs/cards-and-reels.md explains the assembly.
# For Letter paper, add: --set paper=letter
title: Star reels
output: ../output/reels.pdf
paper: a4
cut_lines: true
definitions:
  - &winter {stars: {where: mag <= 5.5}, layout: {reel: {title: Winter Stars, color: "#1d3557"}}}
  - &summer {stars: {where: mag <= 5.5}, layout: {reel: {title: Summer Stars, color: "#7a2e2e"}}}
  - &near {layout: {reel: {title: Near Stars, color: "#24503f"}}, links: {tree: true}, guides: none, labels: {where: mag < 4.5}}
defaults:
  unit: ly
  style: night
  layout: viewmaster
  labels: {max: 3}
plates:
  - {<<: *winter, title: Orion the Hunter, sky: Orion, guides: [figures: Orion]}
  - {<<: *winter, title: Taurus the Bull, sky: Taurus, guides: [figures: Taurus]}
  - {<<: *winter, title: Gemini the Twins, sky: Gemini, guides: [figures: Gemini]}
  - {<<: *winter, title: The Great Dog, sky: Canis Major, guides: [figures: Canis Major]}
  - {<<: *winter, title: Auriga the Charioteer, sky: Auriga, guides: [figures: Auriga]}
  - {<<: *winter, title: Perseus the Hero, sky: Perseus, guides: [figures: Perseus]}
  - {<<: *winter, title: Cassiopeia the Queen, sky: {center: [1h02m, 60.7], radius: 8}, guides: [figures: Cassiopeia]}

  - {<<: *summer, title: Cygnus the Swan, sky: Cygnus, guides: [figures: Cygnus], labels: {stars: {Deneb: {side: above}}}}
  - {<<: *summer, title: Lyra the Harp, sky: {center: [18h52m, 36], radius: 6}, guides: [figures: Lyra]}
  - {<<: *summer, title: Aquila the Eagle, sky: Aquila, guides: [figures: Aquila]}
  - {<<: *summer, title: The Scorpion, sky: Scorpius, guides: [figures: Scorpius]}
  - {<<: *summer, title: The Archer, sky: Sagittarius, guides: [figures: Sagittarius]}
  - {<<: *summer, title: Boötes the Herdsman, sky: Boo, guides: [figures: Boo]}
  - {<<: *summer, title: The Great Bear, sky: Ursa Major, guides: [figures: Ursa Major]}

  - {<<: *near, title: The Sun’s neighbors, stars: {within: 12ly}, camera: {orbit: {elevation: 50}}}
  - {<<: *near, title: Around α Centauri, stars: {around: alpha Cen, nearest: 16}}
  - {<<: *near, title: Around Sirius, stars: {around: Sirius, nearest: 16}}
  - {<<: *near, title: Around Procyon, stars: {around: Procyon, nearest: 16}}
  - {<<: *near, title: Around Altair, stars: {around: Altair, nearest: 16}}
  - {<<: *near, title: Around Vega, stars: {around: Vega, nearest: 16}}
  - {<<: *near, title: Around Arcturus, stars: {around: Arcturus, nearest: 16}}
