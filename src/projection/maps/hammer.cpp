#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Keeps areas, with curved parallels.
const SkyMap kHammer{
    .name = "hammer",
    .family = MapFamily::oval,
    .forward = [](Vec3 direction) { return doubled_forward(kEqualArea, direction); },
    .inverse = [](Vec2 point) { return doubled_inverse(kEqualArea, point); },
    .usual_reach = degrees(180),
    .limit = degrees(180),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
