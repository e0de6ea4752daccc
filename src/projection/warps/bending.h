#pragma once

#include "projection/warps/paper_warp.h"

// Lines and outlines under a warp.
namespace stereoatlas {

// A place on a polyline: a point's index, and the share of the way to the next.
template <class Point>
Point point_along(std::span<const Point> line, double place) {
  const auto index = static_cast<std::size_t>(place);
  const double share = place - static_cast<double>(index);
  return share == 0 ? line[index] : lerp(line[index], line[index + 1], share);
}

// Calls `on_run` with the places that a polyline needs for its image to be true to 0.02 mm. It is called
// again after each jump of the warp, as across a branch cut.
void subdivide(const PaperWarp& warp, std::span<const PaperPoint> line,
               const std::function<void(std::span<const double>)>& on_run);

// Jumps are bridged by straight lines.
Outline warped_outline(const PaperWarp& warp, Outline outline);

// Whether the outline neither crosses itself nor goes round twice.
bool is_simple(const Outline& outline);

// Of a polygon, the part inside a convex, counter-clockwise outline. `place_of` gives a corner's point.
template <class Corner, class PlaceOf>
std::vector<Corner> cropped(std::vector<Corner> polygon, const Outline& keep, PlaceOf place_of) {
  for (std::size_t edge = 0; edge < keep.size(); ++edge) {
    const Vec2 along = keep[(edge + 1) % keep.size()] - keep[edge];
    const auto inset = [&](const Corner& corner) {
      return cross(along, place_of(corner) - keep[edge]) + 1e-6 * length(along);
    };
    std::vector<Corner> kept;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Corner& next = polygon[(i + 1) % polygon.size()];
      const double here = inset(polygon[i]);
      const double there = inset(next);
      if (here >= 0) kept.push_back(polygon[i]);
      if ((here >= 0) != (there >= 0)) kept.push_back(lerp(polygon[i], next, here / (here - there)));
    }
    polygon = std::move(kept);
  }
  return polygon;
}

}  // namespace stereoatlas
