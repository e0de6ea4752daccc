#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "sky/almanac/site.h"

namespace stereoatlas {

// The nearest of the eight chief points of the compass, such as "SW".
std::string compass_letters(Angle azimuth, const Language& language);

// "southwest", or between the sixteen points "200°".
std::string bearing_name(Angle azimuth, const Language& language);

// Of "SW", "south-west" or "South West".
std::optional<Angle> bearing_named(std::string_view name);

}  // namespace stereoatlas
