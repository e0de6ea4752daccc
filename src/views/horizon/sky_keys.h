#pragma once

#include <string_view>

#include "plate/plate_options.h"

namespace stereoatlas {

// Adds the key `sky`, which chooses a chart of the sky or, with a site, the sky from a place on Earth.
std::string_view add_sky_view(Keys& keys, PlateOptions& plate);

}  // namespace stereoatlas
