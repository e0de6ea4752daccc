#pragma once

#include <optional>
#include <string_view>

#include "core/geometry/space.h"

namespace stereoatlas::reading {

// Where in the ICRS a Gaia source is, to about an arcminute. Its identifier divided by 2^35 is the number of
// a nested HEALPix cell of level 12 (Górski et al. 2005). Nothing if the text is no such identifier.
std::optional<Vec3> direction_of_gaia_source(std::string_view source_id);

}  // namespace stereoatlas::reading
