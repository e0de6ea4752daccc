#pragma once

#include "filter/star_bounds.h"
#include "import/read_catalog.h"

namespace stereoatlas {

// Reads a whole catalog through the filters.
using CatalogScan = std::function<void(std::vector<RowFilter>)>;

// Turns each `nearest` into a radius and each `brightest` into a magnitude, by one scan that keeps no row.
// Keeping the best rows so far would save the scan, but what was kept would depend on the threads' timing.
std::vector<StarBounds> with_counts_as_limits(std::vector<StarBounds> all, const CatalogScan& scan);

}  // namespace stereoatlas
