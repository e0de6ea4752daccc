#pragma once

#include <memory>

#include "plate/layer.h"

namespace stereoatlas {

// The last layer of a sky from a site. It suits the others to a chart that has a compass for its rim, and
// draws the horizon where that is not the chart's edge.
std::shared_ptr<const PlateLayer> horizon_layer();

}  // namespace stereoatlas
