#pragma once

#include <array>
#include <vector>

#include "core/geometry/sky_area.h"

namespace stereoatlas {

// A line of equal brightness.
struct Isophote {
  SkyRing control_points;  // of a closed, uniform cubic B-spline, in the ICRS
  Vec3 center;             // of a circle that holds it
  Angle radius;
};

// The outlines of five levels of brightness, from the faintest. The galactic poles are outside them all.
using MilkyWay = std::array<std::vector<Isophote>, 5>;

// Read when it is first asked for.
const MilkyWay& builtin_milky_way();

}  // namespace stereoatlas
