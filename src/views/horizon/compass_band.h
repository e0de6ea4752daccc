#pragma once

#include "projection/sky_chart.h"
#include "render/style/medium.h"

namespace stereoatlas {

// The band beyond the horizon, with the points of the compass and a scale of azimuth.

Millimeters compass_band_width(const Medium& medium);

Drawing compass_around_dome(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium);
Drawing compass_below_view(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium);

}  // namespace stereoatlas
