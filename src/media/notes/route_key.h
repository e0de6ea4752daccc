#pragma once

#include "plate/plate_scene.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The keys to a plate's routes and regions: none, one or two blocks.
std::vector<Block> route_and_region_keys(const PlateScene& plate, const Typography& type, Millimeters width);

}  // namespace stereoatlas
