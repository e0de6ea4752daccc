#pragma once

#include <cmath>
#include <span>
#include <utility>
#include <vector>

#include "core/geometry/paper.h"

// Polygon clipping, by Sutherland and Hodgman's method. A corner is anything that lerp() takes. What leaves
// the kept area is led along its edge, so that the inside looks the same whether it is stroked or filled.
namespace stereoatlas {

// Keeps the side of one straight edge where `inset`, a multiple of the distance from it, is not negative.
// `on_edge` may correct the rounding of each new corner.
template <class Corner, class Inset, class OnEdge>
std::vector<Corner> clipped_at_edge(const std::vector<Corner>& corners, bool closed, Inset inset,
                                    OnEdge on_edge) {
  std::vector<Corner> kept;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Corner& next = corners[(i + 1) % corners.size()];
    const double here = inset(corners[i]);
    const double there = inset(next);
    if (here >= 0) kept.push_back(corners[i]);
    if ((here >= 0) == (there >= 0) || (!closed && i + 1 == corners.size())) continue;
    // Measuring from the nearer end keeps the digits when the other is astronomically far.
    kept.push_back(std::abs(here) > std::abs(there) ? lerp(next, corners[i], there / (there - here))
                                                    : lerp(corners[i], next, here / (here - there)));
    on_edge(kept.back());
  }
  return kept;
}

// Of a polygon or an open polyline, the part inside a box.
inline std::vector<PaperPoint> clipped_to_box(std::vector<PaperPoint> points, bool closed, const Rect& box) {
  const auto clip = [&](double PaperPoint::*axis, double inward, double limit) {
    points = clipped_at_edge(
        points, closed, [&](PaperPoint point) { return inward * (point.*axis - limit); },
        [&](PaperPoint& point) { point.*axis = limit; });
  };
  clip(&PaperPoint::x, 1, box.left);
  clip(&PaperPoint::x, -1, box.right);
  clip(&PaperPoint::y, 1, box.bottom);
  clip(&PaperPoint::y, -1, box.top);
  return points;
}

// Of a polygon, the part inside a convex, counter-clockwise outline. `place_of` gives a corner's point.
template <class Corner, class PlaceOf>
std::vector<Corner> cropped(std::vector<Corner> polygon, std::span<const PaperPoint> keep, PlaceOf place_of) {
  constexpr double kSlack = 1e-6;  // millimeters, so that a corner on the outline counts as inside
  for (std::size_t edge = 0; edge < keep.size(); ++edge) {
    const Vec2 along = keep[(edge + 1) % keep.size()] - keep[edge];
    const auto inset = [&](const Corner& corner) {
      return cross(along, place_of(corner) - keep[edge]) + kSlack * length(along);
    };
    polygon = clipped_at_edge(polygon, true, inset, [](Corner& /*corner*/) {});
  }
  return polygon;
}

}  // namespace stereoatlas
