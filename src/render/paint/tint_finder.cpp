#include "render/paint/tint_finder.h"

#include <bit>

namespace stereoatlas {

TintFinder::TintFinder(const std::vector<PaperArea>& levels) : rows_(128) {
  std::vector<Side> sides;
  for (std::size_t level = 0; level < levels.size(); ++level) {
    for (const std::vector<PaperPoint>& outline : levels[level]) {
      for (std::size_t i = 0; i < outline.size(); ++i) {
        sides.push_back({outline[i], outline[(i + 1) % outline.size()], level});
        box_ = box_.united(outline[i]);
      }
    }
  }
  for (const Side& side : sides) {
    const std::size_t last = row_at(std::max(side.from.y, side.to.y));
    for (std::size_t row = row_at(std::min(side.from.y, side.to.y)); row <= last; ++row)
      rows_[row].push_back(side);
  }
}

std::size_t TintFinder::row_at(double y) const {
  const double share = (y - box_.bottom) / (box_.height() + 1e-6);
  return static_cast<std::size_t>(share * static_cast<double>(rows_.size()));
}

std::optional<std::size_t> TintFinder::level_at(PaperPoint point) const {
  if (!box_.contains(point)) return std::nullopt;
  unsigned inside = 0;  // a bit for each level
  for (const auto& [from, to, level] : rows_[row_at(point.y)]) {
    if ((from.y > point.y) != (to.y > point.y) && (cross(from - point, to - point) > 0) == (to.y > from.y))
      inside ^= 1U << level;
  }
  if (inside == 0) return std::nullopt;
  return std::bit_width(inside) - 1;
}

}  // namespace stereoatlas
