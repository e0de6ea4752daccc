#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// True to scale along the equator and the central meridian.
const SkyMap kAitoff{
    .name = "aitoff",
    .family = MapFamily::oval,
    .forward = [](Vec3 direction) { return doubled_forward(kEquidistant, direction); },
    .inverse = [](Vec2 point) { return doubled_inverse(kEquidistant, point); },
    .usual_reach = degrees(180),
    .limit = degrees(180),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
