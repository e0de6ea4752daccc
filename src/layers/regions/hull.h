#pragma once

#include <span>
#include <vector>

#include "core/geometry/space.h"

namespace stereoatlas {

// Corners that run counter-clockwise as seen from outside.
using HullFace = std::vector<SpacePoint>;

// The faces of the convex hull, with those in one plane merged. Points in a plane give one polygon twice,
// back to back, and points on a line give none.
std::vector<HullFace> convex_hull(std::span<const SpacePoint> points);

}  // namespace stereoatlas
