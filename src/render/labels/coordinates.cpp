#include "render/labels/coordinates.h"

#include <iterator>

#include "drawing/typeset.h"

namespace stereoatlas {
namespace {

constexpr double kLeastFrameForCoordinates = 70;
constexpr double kLeastFrameForUpright = 110;

struct Crossing {
  const Curve* curve = nullptr;
  PaperPoint point;
  bool grazes = false;  // as a meridian does the side of a chart, among the parallels
};

Millimeters coordinate_size(const Medium& medium) {
  return std::max(medium.text_size() * 0.88, medium.smallest_text());
}

std::vector<Crossing> crossings_of(const ProjectedScene& view) {
  std::vector<Crossing> all;
  for (const Trace& trace : view.traces) {
    if (trace.curve == nullptr || trace.curve->coordinate.empty()) continue;
    const auto spots = view.spots_of(trace);
    const auto on_edge = [&](const Spot& spot) { return view.window.inset(spot.left) < 0.03; };
    // A line that runs along the border, as a hemisphere's equator does, does not cross it.
    if (on_edge(lerp(spots[(spots.size() - 1) / 2], spots[spots.size() / 2], 0.5))) continue;
    for (const auto& [end, inner] :
         {std::pair(spots.front(), spots[1]), std::pair(spots.back(), spots[spots.size() - 2])}) {
      const Vec2 along = end.left - inner.left;
      if (on_edge(end))
        all.push_back(
            {trace.curve, end.left, dot(along, view.window.outward(end.left)) < 0.4 * length(along)});
    }
  }
  // Where many lines meet, as at an oval map's poles, none is named.
  std::vector<Crossing> lone;
  std::ranges::copy_if(all, std::back_inserter(lone), [&](const Crossing& one) {
    return !one.grazes && std::ranges::count_if(all, [&](const Crossing& other) {
                            return length(other.point - one.point) < 1;
                          }) < 3;
  });
  return lone;
}

}  // namespace

Millimeters coordinate_rim(const Medium& medium) {
  const Rect& box = medium.frame.box();
  const double longer = std::max(box.width(), box.height());
  if (longer < kLeastFrameForCoordinates) return {};
  return coordinate_size(medium) * (longer < kLeastFrameForUpright ? 1.7 : 2.7);
}

std::vector<Text> set_coordinates(ProjectedScene& view, const PaperPlace& place_of,
                                  std::span<const Window> all_windows, const Medium& medium,
                                  std::deque<Note>& notes) {
  if (coordinate_rim(medium) == Millimeters()) return {};
  const Pen pen{medium.fonts, {Face::sans, coordinate_size(medium)}, medium.palette.quiet};
  const double em = pen.style.size.value;
  std::vector<Text> texts;
  std::vector<std::pair<PaperPoint, double>> taken;  // centers and half widths
  std::vector<const Curve*> named;
  const std::vector<Crossing> crossings = crossings_of(view);
  // They stand upright if the rim has room for all, and else run along the border.
  const bool upright = std::ranges::all_of(crossings, [&](const Crossing& crossing) {
    const double across =
        std::abs(view.window.outward(crossing.point).x) * pen.width(crossing.curve->coordinate).value;
    return across + 0.45 * em <= coordinate_rim(medium).value;
  });
  for (const Crossing& crossing : crossings) {
    const Vec2 out = view.window.outward(crossing.point);
    Text text = pen.line(crossing.curve->coordinate, {});
    const double half = text.line->width.value / 2;
    const Vec2 up = upright ? Vec2{0, 1} : out.y < -1e-6 ? -out : out;
    const Vec2 along{up.y, -up.x};
    const double depth = std::abs(dot(out, along)) * half + std::abs(dot(out, up)) * 0.45 * em;
    const PaperPoint center = crossing.point + out * (depth + 0.42 * em);
    const auto collides = [&](const auto& other) {
      return length(other.first - center) < half + other.second + 0.4 * em;
    };
    const auto is_free = [&](PaperPoint point) {
      return medium.frame.inset(point) > 0 &&
             std::ranges::none_of(all_windows, [&](const Window& window) { return window.inset(point) > 0; });
    };
    if (std::ranges::any_of(taken, collides) || !is_free(center - along * half) ||
        !is_free(center + along * half))
      continue;
    text.origin = center - along * half - up * (0.36 * em);
    text.rotation = Angle(std::atan2(along.y, along.x));
    texts.push_back(std::move(text));
    taken.emplace_back(center, half);
    named.push_back(crossing.curve);
  }
  for (const Trace& trace : view.traces) {
    const Curve* curve = trace.curve;
    if (curve == nullptr || curve->coordinate.empty() || std::ranges::find(named, curve) != named.end())
      continue;
    named.push_back(curve);
    const std::optional<PaperPoint> point = place_of(curve->coordinate_at);
    if (!point || view.window.inset(*point) < em || all_windows.size() > 2) continue;
    notes.push_back({.text = curve->coordinate});
    view.notes.push_back({&notes.back(), {*point, *point}});
  }
  return texts;
}

}  // namespace stereoatlas
