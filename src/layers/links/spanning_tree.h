#pragma once

#include <span>
#include <vector>

#include "core/geometry/space.h"
#include "render/primitives/link.h"

namespace stereoatlas {

// The shortest network that joins the points, of links no longer than the root of `longest_squared`. Points
// with no place are skipped, and ties go to the earlier point. The links are in no order.
std::vector<Link> spanning_tree(std::span<const SpacePoint> points, double longest_squared);

}  // namespace stereoatlas
