#include "output/guard_band.h"

namespace stereoatlas {
namespace {

using Axis = double PaperPoint::*;

// One pass of Sutherland and Hodgman's clipping, which keeps what has sign * axis <= sign * limit.
std::vector<PaperPoint> cut_at_edge(const std::vector<PaperPoint>& points, bool closed, Axis axis,
                                    double sign, double limit) {
  const auto excess = [&](PaperPoint point) { return sign * (point.*axis - limit); };
  std::vector<PaperPoint> kept;
  for (std::size_t i = 0; i < points.size(); ++i) {
    PaperPoint near = points[i], far = points[(i + 1) % points.size()];
    if (excess(near) <= 0) kept.push_back(near);
    if ((excess(near) <= 0) == (excess(far) <= 0) || (!closed && i + 1 == points.size())) continue;
    // Measuring from the nearer end keeps the digits when the other is astronomically far.
    if (std::abs(excess(near)) > std::abs(excess(far))) std::swap(near, far);
    kept.push_back(lerp(near, far, excess(near) / (excess(near) - excess(far))));
    kept.back().*axis = limit;
  }
  return kept;
}

}  // namespace

std::vector<PaperPoint> held_within(const Rect& box, std::vector<PaperPoint> points, bool closed) {
  const auto all_within = [&](const Rect& bounds) {
    return std::ranges::all_of(points, [&](PaperPoint point) { return bounds.contains(point); });
  };
  if (all_within(box)) return points;
  if (!all_within(Rect{}.grown(1e307_mm))) return {};
  points = cut_at_edge(points, closed, &PaperPoint::x, -1, box.left);
  points = cut_at_edge(points, closed, &PaperPoint::x, 1, box.right);
  points = cut_at_edge(points, closed, &PaperPoint::y, -1, box.bottom);
  return cut_at_edge(points, closed, &PaperPoint::y, 1, box.top);
}

}  // namespace stereoatlas
