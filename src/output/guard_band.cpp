#include "output/guard_band.h"

#include "core/geometry/clipping.h"

namespace stereoatlas {

std::vector<PaperPoint> held_within(const Rect& box, std::vector<PaperPoint> points, bool closed) {
  const auto all_within = [&](const Rect& bounds) {
    return std::ranges::all_of(points, [&](PaperPoint point) { return bounds.contains(point); });
  };
  if (all_within(box)) return points;
  if (!all_within(Rect{}.grown(1e307_mm))) return {};
  return clipped_to_box(std::move(points), closed, box);
}

}  // namespace stereoatlas
