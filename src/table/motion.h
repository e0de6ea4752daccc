#pragma once

#include "table/star_table.h"

namespace stereoatlas {

// The stars in another Julian year, each moved in a straight line, with distances and magnitudes to match.
// One with no distance moves on the sphere by its proper motion.
StarTable at_epoch(const StarTable& stars, double year);

// The sky from another place (ICRS). Stars with no distance keep their directions and magnitudes.
StarTable seen_from(const StarTable& stars, SpacePoint viewpoint);

}  // namespace stereoatlas
