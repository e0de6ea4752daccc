#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// A globe from far away. The radius is sin c at an angle c from the center.
const SkyMap kOrthographic{
    .name = "orthographic",
    .family = MapFamily::azimuthal,
    .forward =
        [](Vec3 direction) {
          return Vec2{direction.y, direction.z};
        },
    .inverse = [](Vec2 point) { return away_from_center(point, std::asin(std::min(1.0, length(point)))); },
    .usual_reach = degrees(90),
    .limit = degrees(90),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
