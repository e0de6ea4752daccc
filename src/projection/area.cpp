#include "projection/area.h"

#include <algorithm>
#include <functional>
#include <span>

#include "core/geometry/clipping.h"
#include "projection/curve.h"
#include "projection/sky_chart.h"

// A ring takes the road of all curves, which cuts it at seams and horizons and drops what is far from the
// window. Its stretches are joined again by detours outside the window. Whichever way round a detour goes,
// the window then shows either the area or all but the area, and one point tells which.
namespace stereoatlas {
namespace {

using Polygon = std::vector<PaperPoint>;

constexpr double kRingReach = 1e9;           // parsecs
constexpr double kThinningTolerance = 0.02;  // millimeters, as are the next two
constexpr double kSamePoint = 1e-4;
constexpr double kClearOfOutlines = 0.3;

double distance_to_side(PaperPoint point, PaperPoint from, PaperPoint to) {
  const Vec2 along = to - from;
  const double span = dot(along, along);
  return length(point - lerp(from, to, span > 0 ? std::clamp(dot(point - from, along) / span, 0.0, 1.0) : 0));
}

// Douglas and Peucker's method. It appends the points that are needed, but for the first.
void append_thinned(Polygon& kept, std::span<const PaperPoint> line) {
  std::size_t farthest = 0;
  double most = kThinningTolerance;
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const double off = distance_to_side(line[i], line.front(), line.back());
    if (off <= most) continue;
    most = off;
    farthest = i;
  }
  if (farthest == 0) return kept.push_back(line.back());
  append_thinned(kept, line.first(farthest + 1));
  append_thinned(kept, line.subspan(farthest));
}

// Straight away from the middle of the box, round it, and straight back. The box and every map are convex, so
// from a point outside either the way never enters it again.
void append_detour(Polygon& outline, PaperPoint to, const Rect& box) {
  constexpr int kSteps = 6;
  if (length(to - outline.back()) < kSamePoint) return;
  const Vec2 out = outline.back() - box.center();
  const Vec2 back = to - box.center();
  const double start = std::atan2(out.y, out.x);
  const double sweep = std::atan2(cross(out, back), dot(out, back));
  for (int step = 0; step <= kSteps; ++step)
    outline.push_back(box.center() +
                      heading(Angle(start + sweep * step / kSteps)) * (box.width() + box.height()));
}

Polygon outline_of_ring(const SkyRing& ring, const SkyChart& chart, const Rect& box) {
  if (ring.size() < 3) return {};
  std::vector<SpacePoint> points;
  points.reserve(ring.size() + 1);
  for (const Vec3 direction : ring) points.push_back(chart.observer + direction * kRingReach);
  points.push_back(points.front());

  Polygon outline;
  Polygon stretch;
  CurveFollower(chart, box).follow(points, [&](std::span<const SpacePoint> run) {
    stretch.clear();
    for (const SpacePoint point : run) stretch.push_back(chart.project(point).point);
    if (!outline.empty()) append_detour(outline, stretch.front(), box);
    outline.push_back(stretch.front());
    append_thinned(outline, stretch);
  });
  if (outline.empty()) return {};
  append_detour(outline, outline.front(), box);
  return clipped_to_box(std::move(outline), true, box);
}

// The edge of the map itself, if the window shows paper beyond it, as in the corners round an oval.
std::optional<Polygon> map_edge_in_window(const SkyChart& chart) {
  const SkyMap& map = *chart.map;
  if (map.family == MapFamily::cylindrical || !map.reaches_limit) return std::nullopt;
  const double east = map.forward(direction_of({map.limit, {}})).x;
  const double north = map.family == MapFamily::oval ? map.forward({0, 0, 1}).y : east;
  const Vec2 half = chart.paper_from_map * Vec2{east, north};
  const Window edge = Window::ellipse(
      Rect::around(chart.paper_from_map * PaperPoint{}, {2 * std::abs(half.x), 2 * std::abs(half.y)}));
  const auto is_on_map = [&](PaperPoint point) { return edge.inset(point) > -0.01; };
  return std::ranges::all_of(chart.window.outline(), is_on_map) ? std::nullopt
                                                                : std::optional(edge.outline());
}

// A point near the middle of the window, and so far from every outline that their rounding does not matter.
PaperPoint clear_point(const PaperArea& area, const Rect& box) {
  constexpr int kTries = 24;
  constexpr Angle kGoldenAngle(2.399963);
  PaperPoint best;
  double widest = -1;
  for (int attempt = 1; attempt <= kTries && widest < kClearOfOutlines; ++attempt) {
    const PaperPoint point =
        box.center() + heading(kGoldenAngle * attempt) * (0.15 * box.size().shorter() * attempt / kTries);
    double room = kInfinity;
    for (const Polygon& outline : area) {
      for (std::size_t i = 0, before = outline.size() - 1; i < outline.size(); before = i++)
        room = std::min(room, distance_to_side(point, outline[before], outline[i]));
    }
    if (room <= widest) continue;
    widest = room;
    best = point;
  }
  return best;
}

}  // namespace

PaperArea project_area(const SkyArea& area, const SkyChart& chart, Millimeters margin) {
  const Rect box = chart.window.box().grown(margin);
  PaperArea projected;
  for (const SkyRing& ring : area.rings) {
    Polygon outline = outline_of_ring(ring, chart, box);
    if (outline.size() > 2) projected.push_back(std::move(outline));
  }
  const PaperPoint probe = clear_point(projected, chart.window.box());
  if (holds(projected, probe) != area.holds(chart.direction_at(probe)))
    projected.push_back(Window::rectangle(box).outline());
  if (const auto edge = map_edge_in_window(chart)) return cropped_area(std::move(projected), *edge);
  return projected;
}

bool holds(const PaperArea& area, PaperPoint point) {
  return std::ranges::count_if(area, [&](const Polygon& outline) { return encloses(outline, point); }) % 2 ==
         1;
}

PaperArea cropped_area(PaperArea area, const std::vector<PaperPoint>& keep) {
  for (Polygon& outline : area) outline = cropped(std::move(outline), keep, std::identity{});
  std::erase_if(area, [](const Polygon& outline) { return outline.size() < 3; });
  return area;
}

}  // namespace stereoatlas
