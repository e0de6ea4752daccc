#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/bucket_sort.h"
#include "core/extremes.h"
#include "core/paper.h"

namespace stereoatlas {

// Calls `visit` once with the two places in the list of each pair of points that are at most `reach` apart in
// both x and y, and with some other pairs. Points that are not finite are passed over.
//
// It sweeps along level strips, which for the stars of an ordinary plate is quicker than a tree.
template <class Visit>
void for_each_near_pair(std::span<const Vec2> points, double reach, Visit visit) {
  struct Entry {
    double order = 0, x = 0;
    std::uint32_t strip = 0, place = 0;
  };
  std::vector<Entry> entries;
  entries.reserve(points.size());
  Rect box = Rect::nothing();
  for (std::uint32_t place = 0; place < points.size(); ++place) {
    if (!std::isfinite(points[place].x) || !std::isfinite(points[place].y)) continue;
    box = box.united(PaperPoint{} + points[place]);
    entries.push_back({.x = points[place].x, .place = place});
  }
  // The margin covers the rounding of the strips' edges.
  reach *= 1 + 1e-6;
  const double strip_height = std::max(reach, box.height() / std::sqrt(static_cast<double>(entries.size())));
  // A box with no width or height gives NaN, which std::max turns to 0.
  for (Entry& entry : entries) {
    entry.strip =
        static_cast<std::uint32_t>(max_of(0.0, (points[entry.place].y - box.bottom) / strip_height));
    entry.order = entry.strip + 0.99 * max_of(0.0, (entry.x - box.left) / box.width());
  }
  bucket_sort(entries, [](const Entry& entry) { return std::pair(entry.order, entry.x); });

  auto above = entries.begin();  // the first in the next strip that is not too far to the left
  for (auto one = entries.begin(); one != entries.end(); ++one) {
    const auto sweep = [&](auto other, std::uint32_t strip) {
      for (; other != entries.end() && other->strip == strip && other->x - one->x <= reach; ++other)
        visit(one->place, other->place);
    };
    sweep(one + 1, one->strip);
    while (above != entries.end() &&
           (above->strip <= one->strip || (above->strip == one->strip + 1 && one->x - above->x > reach)))
      ++above;
    sweep(above, one->strip + 1);
  }
}

}  // namespace stereoatlas
