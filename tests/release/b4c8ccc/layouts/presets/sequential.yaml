preset: side_by_side
description: Numbered frames for the left and right eye in turn, for shutter glasses.
screen: {packing: sequence}
