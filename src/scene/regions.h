#pragma once

#include "scene/route_options.h"
#include "scene/scene.h"

namespace stereoatlas {

// Adds each region with its hull's faces and its name, and warns of those that have no star.
Diagnostics add_regions(Scene& scene, std::span<const RegionOptions> regions);

}  // namespace stereoatlas
