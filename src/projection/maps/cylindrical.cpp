#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// The sphere cast from its center onto a cylinder: y = tan(latitude).
const SkyMap kCylindrical{
    .name = "cylindrical",
    .family = MapFamily::cylindrical,
    .forward =
        [](Vec3 direction) {
          return Vec2{longitude(direction), direction.z / cos_latitude(direction)};
        },
    .inverse = [](Vec2 point) { return direction_at(point.x, std::atan(point.y)); },
    .usual_reach = degrees(60),
    .limit = degrees(90),
    .reaches_limit = false,
};

}  // namespace stereoatlas::maps
