#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Great circles are straight. The radius is tan c at an angle c from the center.
const SkyMap kGnomonic{
    .name = "gnomonic",
    .family = MapFamily::azimuthal,
    .forward =
        [](Vec3 direction) {
          return Vec2{direction.y, direction.z} / direction.x;
        },
    .inverse =
        [](Vec2 point) {
          return unit({1, point.x, point.y});
        },
    .usual_reach = degrees(45),
    .limit = degrees(90),
    .reaches_limit = false,
};

}  // namespace stereoatlas::maps
