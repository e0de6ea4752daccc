#pragma once

#include "projection/sky_chart.h"
#include "projection/sky_options.h"
#include "render/style/medium.h"
#include "sky/almanac/horizon_options.h"

namespace stereoatlas {

// Throws an Error for a projection, a radius or a roll that cannot have a horizon.
void check_horizon_chart(const SkyOptions& options, const HorizonOptions& horizon);

// The dome, or the view toward one direction with a level horizon at its foot. `band` is kept free beyond the
// horizon, for the compass.
SkyChart horizon_chart(const SkyOptions& options, const HorizonOptions& horizon,
                       const Rotation& horizon_from_plate, const Window& frame, Millimeters band);

// The band beyond the horizon, with the points of the compass and a scale of azimuth.

Millimeters compass_band_width(const Medium& medium);

Drawing compass_around_dome(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium);
Drawing compass_below_view(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium);

}  // namespace stereoatlas
