#pragma once

#include <vector>

#include "core/geometry/paper.h"

namespace stereoatlas {

// The polyline with all that leaves the box led along its edge instead, so that the inside looks the same
// whether it is stroked or filled. Empty if a point is not finite.
std::vector<PaperPoint> held_within(const Rect& box, std::vector<PaperPoint> points, bool closed);

}  // namespace stereoatlas
