#pragma once

#include <vector>

#include "plate/plate_options.h"

namespace stereoatlas {

// Drops the few stars that lie so far from the rest that an automatic camera would shrink those to a clump,
// and returns how many. It keeps them all if the plate states its volume or has lines of its own to them, and
// always keeps those that the plate names.
std::size_t drop_outliers(std::vector<Row>& rows, const StarSource& source, const PlateOptions& plate);

}  // namespace stereoatlas
