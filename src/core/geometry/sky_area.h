#pragma once

#include <vector>

#include "core/geometry/space.h"

namespace stereoatlas {

// Unit vectors joined by arcs of great circles, and the last to the first.
using SkyRing = std::vector<Vec3>;

// A part of the sphere. A ring on a sphere has no inside of its own, so one direction is stated to be in the
// area or out of it, and every ring that is crossed from there changes that.
struct SkyArea {
  std::vector<SkyRing> rings;
  Vec3 pole{0, 0, 1};
  bool holds_pole = false;
  double longest_side = 2;  // no chord of a ring is longer. The less it is, the quicker is holds()

  bool holds(Vec3 direction) const;
};

SkyArea operator*(const Rotation& turn, SkyArea area);

}  // namespace stereoatlas
