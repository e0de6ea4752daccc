#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// The fisheye of planetarium domes. The radius is the angle from the center.
const SkyMap kEquidistant{
    .name = "equidistant",
    .family = MapFamily::azimuthal,
    .forward =
        [](Vec3 direction) {
          const Vec2 way{direction.y, direction.z};
          const double sine = length(way);
          return sine > 0 ? way * (std::atan2(sine, direction.x) / sine) : Vec2{direction.x > 0 ? 0 : kPi, 0};
        },
    .inverse = [](Vec2 point) { return away_from_center(point, length(point)); },
    .usual_reach = degrees(90),
    .limit = degrees(180),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
