description: Two full pictures in one image, for 3-D televisions, projectors and video players.
frames: [left, right]
ground: black
screen: {packing: side_by_side, pixels: [1920, 1080], width: 1200mm}
