#pragma once

#include "core/geometry/clipping.h"
#include "projection/warps/paper_warp.h"

// Lines and outlines under a warp.
namespace stereoatlas {

// A place on a polyline: a point's index, and the fraction of the way to the next.
template <class Point>
Point point_along(std::span<const Point> line, double place) {
  const auto index = static_cast<std::size_t>(place);
  const double fraction = place - static_cast<double>(index);
  return fraction == 0 ? line[index] : lerp(line[index], line[index + 1], fraction);
}

// Calls `on_run` with the places that a polyline needs for its image to be true to 0.02 mm. It is called
// again after each jump of the warp, as across a branch cut.
void subdivide(const PaperWarp& warp, std::span<const PaperPoint> line,
               const std::function<void(std::span<const double>)>& on_run);

// Jumps are bridged by straight lines.
Outline warped_outline(const PaperWarp& warp, Outline outline);

// Whether the outline neither crosses itself nor goes round twice.
bool is_simple(const Outline& outline);

}  // namespace stereoatlas
