#pragma once

#include "catalog/convert/astrometry.h"

namespace stereoatlas::reading {

// Turns the direction, position and proper motion from an equinox and an epoch, both years. An equinox before
// 1984 is taken as the FK4's and a later one as the FK5's, which at J2000 is the ICRS to 0.03 arcseconds.
void to_icrs_at_j2000(Astrometry& star, double equinox, double epoch);

}  // namespace stereoatlas::reading
