#pragma once

#include <vector>

#include "render/project/projected_scene.h"

namespace stereoatlas {

// Stars are painted from far to near, each within a clear ring. On a crowded plate that matters only to the
// large dots and to those that touch one. The other specks go first, in runs of one size and color, which
// makes a much smaller file.
struct StarOrder {
  std::vector<const SeenStar*> specks, far_to_near;
};

StarOrder order_stars(const ProjectedScene& view, const Symbols& symbols, Millimeters largest_speck);

}  // namespace stereoatlas
