#include "projection/curve.h"

namespace stereoatlas {
namespace {

constexpr double kCurveTolerance = 0.02;
constexpr double kLongestChord = 20;
// An S-shaped curve can pass through its chord's middle, so a longer chord is tried at a quarter too.
constexpr double kShortChord = 1;
constexpr int kDeepestSplit = 24;

bool is_flat(PaperPoint from, PaperPoint middle, PaperPoint to) {
  const Vec2 chord = to - from;
  const double span = length(chord);
  if (span > kLongestChord) return false;
  // Half the tolerance, because the middle need not be the farthest point.
  const double allowed = kCurveTolerance / 2;
  if (span < allowed) return length(middle - from) < kCurveTolerance;
  // An uneven pace betrays a sharp bend nearby, as at a map's pole.
  const double share = dot(middle - from, chord) / (span * span);
  return std::abs(cross(chord, middle - from)) < allowed * span && std::abs(share - 0.5) < 0.03;
}

}  // namespace

void CurveFollower::follow(std::span<const SpacePoint> points, const RunHandler& on_run) {
  const bool bends = projection_.may_bend_lines();
  if (!bends && points.size() > 1 &&
      std::ranges::all_of(points, [&](SpacePoint point) { return projection_.sees(point); }))
    return on_run(points);
  parts_.clear();
  for (std::size_t i = 1; i < points.size(); ++i) projection_.cut({points[i - 1], points[i]}, parts_);
  PaperPoint from;
  for (const Segment& part : parts_) {
    if (run_.empty() || run_.back() != part.from) {
      end_run(on_run);
      run_.push_back(part.from);
      if (bends) from = projection_.project(part.from).point;
    }
    if (!bends) {
      run_.push_back(part.to);
      continue;
    }
    const PaperPoint to = projection_.project(part.to).point;
    refine(part, from, to, 0, on_run);
    from = to;
  }
  end_run(on_run);
}

void CurveFollower::refine(const Segment& part, PaperPoint from, PaperPoint to, int depth,
                           const RunHandler& on_run) {
  if (const auto midway = projection_.midway(part)) {
    const PaperPoint middle = projection_.project(*midway).point;
    const auto quarter = [&] {
      return projection_.project(projection_.midway({part.from, *midway}).value_or(*midway)).point;
    };
    const Rect box = Rect::nothing().united(from).united(middle).united(to);
    const bool matters = box.grown(Millimeters(box.width() + box.height())).overlaps(of_interest_);
    if (!matters || depth == kDeepestSplit) {
      // A gap that no splitting closes is a jump of the map, as across a cylindrical map's pole.
      if (!matters || length(to - from) > 1) end_run(on_run);
    } else if (!is_flat(from, middle, to) ||
               (length(to - from) > kShortChord && !is_flat(from, quarter(), middle))) {
      refine({part.from, *midway}, from, middle, depth + 1, on_run);
      refine({*midway, part.to}, middle, to, depth + 1, on_run);
      return;
    }
  }
  run_.push_back(part.to);
}

void CurveFollower::end_run(const RunHandler& on_run) {
  if (run_.size() > 1) on_run(run_);
  run_.clear();
}

}  // namespace stereoatlas
