#include "core/geometry/sky_area.h"

namespace stereoatlas {

// Counts the rings' crossings of the meridian that leads from the pole to the direction.
bool SkyArea::holds(Vec3 direction) const {
  Vec3 across = cross(pole, direction);
  if (length(across) < 1e-12) across = cross(pole, std::abs(pole.x) < 0.5 ? Vec3{1, 0, 0} : Vec3{0, 1, 0});
  const Vec3 along = cross(across, pole);
  const double height = dot(unit(direction), pole);
  bool inside = holds_pole;
  const double sides_in_a_unit = 1 / (longest_side * length(across));
  for (const SkyRing& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const double from = dot(ring[i], across);
      // A ring that is far from the meridian needs several sides to reach it.
      if (const double sides = std::abs(from) * sides_in_a_unit; sides > 2) {
        i += static_cast<std::size_t>(sides) - 2;
        continue;
      }
      const Vec3 next = ring[i + 1 < ring.size() ? i + 1 : 0];
      const double to = dot(next, across);
      if ((from > 0) == (to > 0)) continue;
      const Vec3 crossing = unit(ring[i] * std::abs(to) + next * std::abs(from));
      if (dot(crossing, along) > 0 && dot(crossing, pole) > height) inside = !inside;
    }
  }
  return inside;
}

SkyArea operator*(const Rotation& turn, SkyArea area) {
  area.pole = turn * area.pole;
  for (SkyRing& ring : area.rings) {
    for (Vec3& point : ring) point = turn * point;
  }
  return area;
}

}  // namespace stereoatlas
