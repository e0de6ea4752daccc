preset: side_by_side
description: Alternate rows for the two eyes, for passive polarized monitors.
screen: {packing: rows, width: 530mm}
symbol_scale: 1.25  # so that a level line is wide enough to reach both eyes' rows
