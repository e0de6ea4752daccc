preset: side_by_side
description: The left picture above the right in one image, for 3-D televisions and video players.
screen: {packing: over_under}
