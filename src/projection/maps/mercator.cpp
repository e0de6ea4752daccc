#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Keeps shapes: y = asinh(tan(latitude)).
const SkyMap kMercator{
    .name = "mercator",
    .family = MapFamily::cylindrical,
    .forward =
        [](Vec3 direction) {
          return Vec2{longitude(direction), std::asinh(direction.z / cos_latitude(direction))};
        },
    .inverse = [](Vec2 point) { return direction_at(point.x, std::atan(std::sinh(point.y))); },
    .usual_reach = degrees(70),
    .limit = degrees(90),
    .reaches_limit = false,
};

}  // namespace stereoatlas::maps
