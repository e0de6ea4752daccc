#include "projection/warps/bending.h"

#include "projection/curve.h"

namespace stereoatlas {
namespace {

// A warp as a projection, so that its lines take the road of all curves. A point's z is its place on its
// line.
class WarpedPlane final : public Projection {
 public:
  explicit WarpedPlane(const PaperWarp& warp) : warp_(warp) {}

  bool sees(SpacePoint /*point*/) const override { return true; }
  Projected project(SpacePoint point) const override { return {warp_.map({point.x, point.y})}; }
  void cut(const Segment& segment, std::vector<Segment>& parts) const override { parts.push_back(segment); }
  std::optional<SpacePoint> midway(const Segment& part) const override {
    return warp_.affine ? std::nullopt : std::optional(lerp(part.from, part.to, 0.5));
  }
  Vec3 toward_eye(SpacePoint /*point*/) const override { return {0, 0, 1}; }

 private:
  const PaperWarp& warp_;
};

}  // namespace

void subdivide(const PaperWarp& warp, std::span<const PaperPoint> line,
               const std::function<void(std::span<const double>)>& on_run) {
  std::vector<SpacePoint> points;
  for (const PaperPoint point : line)
    points.push_back({point.x, point.y, static_cast<double>(points.size())});
  const WarpedPlane plane(warp);
  std::vector<double> places;
  CurveFollower(plane, Rect{}.grown(10000_mm)).follow(points, [&](std::span<const SpacePoint> run) {
    places.clear();
    for (const SpacePoint point : run) places.push_back(point.z);
    on_run(places);
  });
}

Outline warped_outline(const PaperWarp& warp, Outline outline) {
  if (outline.empty()) return outline;
  outline.push_back(outline.front());
  Outline image;
  subdivide(warp, outline, [&](std::span<const double> places) {
    for (const double place : places) {
      const PaperPoint point = warp.map(point_along<PaperPoint>(outline, place));
      if (image.empty() || length(point - image.back()) > 1e-4) image.push_back(point);
    }
  });
  if (image.size() > 1 && length(image.front() - image.back()) <= 1e-4) image.pop_back();
  return image;
}

bool is_simple(const Outline& outline) {
  const std::size_t count = outline.size();
  const auto side = [&](std::size_t i) { return outline[(i + 1) % count] - outline[i % count]; };
  const auto straddles = [&](std::size_t i, std::size_t j) {
    const Vec2 offset = outline[j] - outline[i];
    return cross(side(i), offset) * cross(side(i), offset + side(j)) < -1e-12;
  };
  double turning = 0;
  for (std::size_t i = 0; i < count; ++i) {
    turning += std::atan2(cross(side(i), side(i + 1)), dot(side(i), side(i + 1)));
    for (std::size_t j = 0; j + 1 < i; ++j) {
      if (straddles(i, j) && straddles(j, i)) return false;
    }
  }
  return std::abs(turning) < 3 * kPi;
}

}  // namespace stereoatlas
