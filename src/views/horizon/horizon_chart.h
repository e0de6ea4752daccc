#pragma once

#include "projection/sky_chart.h"
#include "projection/sky_options.h"
#include "sky/almanac/horizon_options.h"

namespace stereoatlas {

// Throws an Error for a projection, a radius or a roll that cannot have a horizon.
void check_horizon_chart(const SkyOptions& options, const HorizonOptions& horizon);

// The dome, or the view toward one direction with a level horizon at its foot. `band` is kept free beyond the
// horizon, for the compass.
SkyChart horizon_chart(const SkyOptions& options, const HorizonOptions& horizon,
                       const Rotation& horizon_from_plate, const Window& frame, Millimeters band);

}  // namespace stereoatlas
