#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// Finds the chart's center among the constellations and stars, and notes it as the plate's subject. Throws an
// Error for an unknown name.
SkyTarget target_for(const SkyOptions& options, PlateScene& plate);

}  // namespace stereoatlas
