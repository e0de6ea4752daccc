#pragma once

#include "import/convert/astrometry.h"

namespace stereoatlas::reading {

// Turns the direction, position and proper motion from an equinox and an epoch, both years. The equinox is
// the FK4's or else the FK5's, which at J2000 is the ICRS to 0.03 arcseconds.
void to_icrs_at_j2000(Astrometry& star, double equinox, bool fk4, double epoch);

// From the mean ecliptic of a year to its mean equator.
Vec3 from_ecliptic_of(double equinox, Vec3 given);

}  // namespace stereoatlas::reading
