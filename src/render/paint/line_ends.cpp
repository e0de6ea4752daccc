#include "render/paint/line_ends.h"

namespace stereoatlas {
namespace {

double least_distance(const Spot& a, const Spot& b) {
  const Vec2 left = a.left - b.left, right = a.right - b.right;
  return std::sqrt(std::min(dot(left, left), dot(right, right)));
}

void shorten(std::vector<Spot>& spots, double by) {
  while (spots.size() > 1) {
    const Spot& before = spots[spots.size() - 2];
    const double last = least_distance(before, spots.back());
    if (last > by) {
      spots.back() = lerp(spots.back(), before, by / last);
      return;
    }
    by -= last;
    spots.pop_back();
  }
  spots.clear();
}

void overshoot(std::vector<Spot>& spots, Millimeters bleed) {
  const Spot end = spots.back();
  const Vec2 along = end.center() - spots[spots.size() - 2].center();
  const double reach =
      std::abs(end.parallax().value) + 2 * bleed.value;  // twice, for a line that leaves aslant
  if (reach == 0 || length(along) < 1e-6) return;
  const Vec2 farther = along * (reach / length(along));
  spots.push_back({end.left + farther, end.right + farther, end.nearness});
}

}  // namespace

void finish_ends(const ProjectedScene& view, const Trace& trace, const Symbols& symbols, Millimeters gap,
                 Millimeters bleed, std::vector<Spot>& spots) {
  const auto whole = view.spots_of(trace);
  spots.assign(whole.begin(), whole.end());
  const auto finish_last = [&](TraceEnd end, StarIndex star) {
    if (end == TraceEnd::frame && !spots.empty()) overshoot(spots, bleed);
    if (end == TraceEnd::own_end && star != kNoStar)
      shorten(spots, (symbols.of_star[star].reach() + gap).value);
    std::ranges::reverse(spots);
  };
  finish_last(trace.end, trace.link != nullptr ? trace.link->to : trace.curve->to_star);
  finish_last(trace.start, trace.link != nullptr ? trace.link->from : trace.curve->from_star);
}

}  // namespace stereoatlas
