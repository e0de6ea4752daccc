#pragma once

#include <string>
#include <string_view>

#include "plate/scene.h"

namespace stereoatlas {

// Words for what a page says of a view.

// "Galactic axes", or the names of those of another space.
std::string axes_text(const Scene& scene);
// "galactic axes".
std::string axes_in_sentence(Frame frame, const Language& language);
// "Equal area projection" for "equal_area".
std::string projection_text(std::string_view name, const Language& language);
// Rounded to about a thousandth of `reach`, so that all three coordinates have the same precision.
std::string coordinates_text(SpacePoint point, Parsecs reach, const DistanceUnit& unit,
                             const Language& language);

}  // namespace stereoatlas
