#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Keeps shapes. The radius is 2 tan(c/2) at an angle c from the center.
const SkyMap kStereographic{
    .name = "stereographic",
    .family = MapFamily::azimuthal,
    .forward =
        [](Vec3 direction) {
          return Vec2{direction.y, direction.z} * (2 / (1 + direction.x));
        },
    .inverse = [](Vec2 point) { return away_from_center(point, 2 * std::atan(length(point) / 2)); },
    .usual_reach = degrees(90),
    .limit = degrees(180),
    .reaches_limit = false,
};

}  // namespace stereoatlas::maps
