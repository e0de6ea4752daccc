preset: side_by_side
description: A left and a right file, for two polarized projectors.
screen: {packing: files, width: 2000mm}
