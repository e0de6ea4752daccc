# One journey outward, from the nearest stars to the Local Group. docs/books.md explains the keys.
title: A Stereo Atlas of the Stars
output: ../output/atlas.pdf
paper: {size: a4, inner_margin: 16mm, outer_margin: 11mm}
include: atlas/front.yaml
back: [index: {where: mag <= 3.5 or dist <= 6pc}, credits]
defaults:
  layout: cross
editions:
  cross: {output: ../output/atlas.pdf}
  parallel: {defaults: {layout: parallel}}
  anaglyph: {defaults: {layout: anaglyph}}
plates:
  - include: atlas/nearest.yaml
  - include: atlas/planets.yaml
  - include: atlas/neighborhood.yaml
  - include: atlas/motion.yaml
  - include: atlas/clusters.yaml
  - include: atlas/bright.yaml
  - include: atlas/constellations.yaml
  - include: atlas/sky.yaml
  - include: atlas/galaxy.yaml
  - include: atlas/local-group.yaml
