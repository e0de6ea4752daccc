#pragma once

#include <optional>
#include <vector>

#include "projection/area.h"
#include "render/labels/side.h"

namespace stereoatlas {

// Says quickly which of a tint's levels shows at a point. The sides of the outlines are sorted into rows.
class TintFinder {
 public:
  explicit TintFinder(const std::vector<PaperArea>& levels);

  // The last level that holds the point.
  std::optional<std::size_t> level_at(PaperPoint point) const;

 private:
  struct Side {
    PaperPoint from, to;
    std::size_t level;
  };

  std::size_t row_at(double y) const;

  Rect box_ = Rect::nothing();
  std::vector<std::vector<Side>> rows_;
};

}  // namespace stereoatlas
