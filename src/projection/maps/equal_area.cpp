#include "projection/maps/maps.h"

namespace stereoatlas::maps {

// Lambert's. The radius is 2 sin(c/2) at an angle c from the center.
const SkyMap kEqualArea{
    .name = "equal_area",
    .family = MapFamily::azimuthal,
    .forward =
        [](Vec3 direction) {
          const double near_side = 1 + direction.x;
          return near_side > 0 ? Vec2{direction.y, direction.z} * std::sqrt(2 / near_side) : Vec2{2, 0};
        },
    .inverse =
        [](Vec2 point) { return away_from_center(point, 2 * std::asin(std::min(1.0, length(point) / 2))); },
    .usual_reach = degrees(90),
    .limit = degrees(180),
    .reaches_limit = true,
};

}  // namespace stereoatlas::maps
