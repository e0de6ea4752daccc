#include "render/primitives/scenery.h"

namespace stereoatlas {

Vec3 Facet::normal() const {
  const auto& corners = outline.points;
  Vec3 sum;
  for (std::size_t i = 2; i < corners.size(); ++i)
    sum = sum + cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  return unit(sum);
}

}  // namespace stereoatlas
