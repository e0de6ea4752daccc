#pragma once

#include "projection/warps/box.h"
#include "render/primitives/primitives.h"

namespace stereoatlas {

// Carries all the primitives through a `box` warp. Lengths that they print stay the true ones. On the sky a
// line is an arc between its ends; else it `bends` with the space.
void warp_primitives(Primitives& scene, const SpaceWarp& warp, bool bends);

}  // namespace stereoatlas
