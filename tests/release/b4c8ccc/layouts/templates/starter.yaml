# The nearest stars as an anaglyph and a stereo pair, and the northern sky.
#
#   stereoatlas build job.yaml       makes job.pdf
#   stereoatlas check job.yaml       shows mistakes and counts, and writes nothing
#   stereoatlas schema --markdown    lists every key
title: My star atlas
paper: {size: a4, margin: 12mm}         # or letter, a3, ...

# Hipparcos is built in. Name your own files like this, relative to this job:
# catalogs:
#   colonies: colonies.csv

defaults:                               # keys for every plate
  layout: anaglyph                      # red-cyan glasses; or flat, parallel, cross, triplet, ...

plates:
  - title: Within five parsecs
    stars: {where: dist <= 5pc}         # lengths take pc, kpc, ly or au
    links: {within: 2pc}                # a line between stars closer than this

  - title: Around Sirius
    stars: {around: Sirius, within: 12ly}
    links: {nearest: 2}
    layout: parallel                    # a pair to fuse without glasses

  - title: The northern sky
    stars: {where: mag <= 5.5}
    sky: {projection: stereographic, center: north, radius: 90}
