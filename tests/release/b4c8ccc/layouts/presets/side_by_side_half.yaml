preset: side_by_side
description: Two pictures squeezed to half width in one image, as 3-D televisions take them.
screen: {half: true}
symbol_scale: 1.25  # so that thin lines survive the squeeze
