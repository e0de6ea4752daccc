#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Longitude and latitude as they are.
const SkyMap kEquirectangular{
    .name = "equirectangular",
    .family = MapFamily::cylindrical,
    .forward =
        [](Vec3 direction) {
          return Vec2{longitude(direction), latitude(direction)};
        },
    .inverse = [](Vec2 point) { return direction_at(point.x, point.y); },
    .usual_reach = degrees(90),
    .limit = degrees(90),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
