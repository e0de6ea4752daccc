#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "core/geometry/paper.h"

namespace stereoatlas {

// Calls `visit` once with the two places in the list of each pair of points that are at most `reach` apart in
// both x and y, and with some other pairs. Points that are not finite are passed over.
//
// It sweeps along level strips, which for the stars of an ordinary plate is quicker than a tree.
template <class Visit>
void for_each_near_pair(std::span<const Vec2> points, double reach, Visit visit) {
  struct Entry {
    double order = 0;  // the number of its strip, and a fraction under a half that grows with x
    std::uint32_t place = 0;
  };
  std::vector<Entry> entries;
  entries.reserve(points.size() + 1);
  Rect box = Rect::nothing();
  for (std::uint32_t place = 0; place < points.size(); ++place) {
    if (!std::isfinite(points[place].x) || !std::isfinite(points[place].y)) continue;
    // Halved, so that no difference overflows.
    box = box.united(PaperPoint{} + points[place] * 0.5);
    entries.push_back({.place = place});
  }
  if (entries.empty()) return;
  // The margins cover rounding, and a box with no width or height.
  constexpr double kMargin = 1e-6, kLeastSize = 1e-300, kStripWidth = 0.45;
  const double half_reach = reach * 0.5 * (1 + kMargin) + kLeastSize;
  const double strip_height = std::max(half_reach, box.height() / static_cast<double>(entries.size()));
  const double scale = kStripWidth / (box.width() + kLeastSize);
  for (Entry& entry : entries) {
    const Vec2 offset = points[entry.place] * 0.5 - Vec2{box.left, box.bottom};
    entry.order = static_cast<std::uint32_t>(offset.y / strip_height) + offset.x * scale;
  }
  std::ranges::stable_sort(entries, {}, &Entry::order);
  entries.push_back({kInfinity});

  const double step = std::min(kStripWidth, half_reach * scale) + kMargin;
  auto above = entries.begin();  // the first in the next strip that is not too far to the left
  for (auto one = entries.begin(); one + 1 != entries.end(); ++one) {
    const auto [order, place] = *one;
    for (auto other = one + 1; other->order <= order + step; ++other) visit(place, other->place);
    while (above->order < order + 1 - step) ++above;
    for (auto other = above; other->order <= order + 1 + step; ++other) visit(place, other->place);
  }
}

}  // namespace stereoatlas
