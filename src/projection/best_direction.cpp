#include "projection/best_direction.h"

#include <algorithm>
#include <vector>

#include "core/paper.h"
#include "projection/aim.h"

namespace stereoatlas {
namespace {

// Lower, the rings close to a line. Higher, the stalks shrink to nothing.
constexpr Angle kLowest = degrees(16), kHighest = degrees(62);
constexpr double kHabit = 0.02;
constexpr std::size_t kMostSamples = 160;
// Of the frame's width. Two stars closer than this crowd each other's names.
constexpr double kClose = 0.06;
constexpr std::size_t kMostRivalsOfCenter = 16;

class Judge {
 public:
  Judge(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
        const CameraOptions& camera, double frame_shape)
      : chief_(chief), center_(center), projection_(camera.projection), frame_shape_(frame_shape) {
    for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / kMostSamples)
      samples_.push_back(points[i]);
    bulk_ = samples_.size();
    if (bulk_ == points.size()) return;
    // The outermost points decide the outline, and a sample would miss them.
    for (const Vec3 way :
         {Vec3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1}}) {
      const auto [least, most] =
          std::ranges::minmax(points, {}, [&](SpacePoint point) { return dot(point - points[0], way); });
      samples_.insert(samples_.end(), {least, most});
    }
  }

  double merit_of(const Orbit& orbit) const {
    const Size frame{100 * frame_shape_, 100};
    const Camera camera = aim_camera({.orbit = orbit, .projection = projection_},
                                     {.center = center_, .points = samples_, .frame = frame, .room = frame});
    const auto seen = [&](SpacePoint point) { return camera.project(point).point - PaperPoint{}; };
    Rect box = Rect::nothing();
    Vec2 sum;
    double xx = 0, xy = 0, yy = 0;
    for (std::size_t i = 0; i < samples_.size(); ++i) {
      const Vec2 at = seen(samples_[i]);
      box = box.united(PaperPoint{} + at);
      if (i >= bulk_) continue;
      sum = sum + at;
      xx += at.x * at.x;
      xy += at.x * at.y;
      yy += at.y * at.y;
    }
    // The width of the frame that holds them.
    const double width = std::max(box.width(), box.height() * frame_shape_);
    if (!(width > 0)) return -kInfinity;
    const double frame_area = width * width / frame_shape_;
    const auto count = static_cast<double>(bulk_);
    const Vec2 mean = sum / count;
    const double variances = (xx / count - mean.x * mean.x) * (yy / count - mean.y * mean.y) -
                             std::pow(xy / count - mean.x * mean.y, 2);
    // Both are 1 for points that fill the frame evenly. A scene that lies aslant has a large box, which it
    // does not fill.
    const double box_area = box.width() * box.height() + 1e-3 * frame_area;
    const double spread = 12 * std::sqrt(std::max(variances, 0.0)) / box_area;
    const double fill = box_area / frame_area;
    std::vector<Vec2> places;
    places.reserve(chief_.size());
    for (const SpacePoint point : chief_) places.push_back(seen(point) / (kClose * width));
    // Above all, no chief star may touch the one in the middle.
    double hidden = 0;
    if (std::ranges::find(chief_, center_) != chief_.end()) {
      const Vec2 middle = seen(center_) / (kClose * width);
      for (std::size_t i = 0; i < std::min(places.size(), kMostRivalsOfCenter); ++i) {
        if (distance(chief_[i], center_).value > 0)
          hidden += std::max(0.0, 1 - length(places[i] - middle) / 0.8);
      }
    }
    return std::log(fill + 0.02) - 0.5 * hidden + 1.2 * std::log(spread + 0.02) - crowding_of(places) -
           0.003 * std::abs(in_degrees(orbit.elevation) - 28);
  }

 private:
  // Places are in units of kClose. A pair counts the more, the closer it is.
  static double crowding_of(const std::vector<Vec2>& places) {
    // Four pairs at a time. The places that are not yet filled in lie far off.
    using Four = float __attribute__((vector_size(16)));
    std::vector<Four> xs(places.size() / 4 + 1, Four{} + 1e6F), ys(xs);
    Four sums{};
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto x = static_cast<float>(places[i].x), y = static_cast<float>(places[i].y);
      for (std::size_t j = 0; j <= i / 4; ++j) {
        Four room = 1 - (xs[j] - x) * (xs[j] - x) - (ys[j] - y) * (ys[j] - y);
        room = room > 0 ? room : Four{};
        sums += room * room * room;
      }
      xs[i / 4][i % 4] = x;
      ys[i / 4][i % 4] = y;
    }
    const double crowding = sums[0] + sums[1] + sums[2] + sums[3];
    return 1.5 * crowding / static_cast<double>(places.size() + 4);
  }

  std::span<const SpacePoint> chief_;
  SpacePoint center_;
  CameraKind projection_;
  double frame_shape_;
  std::vector<SpacePoint> samples_;  // the first `bulk_` are an even sample
  std::size_t bulk_ = 0;
};

}  // namespace

Orbit best_direction(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
                     const CameraOptions& camera, double frame_shape) {
  if (points.size() < 3) return {};
  const Judge judge(points, chief, center, camera, frame_shape);
  Orbit best;
  double best_merit = judge.merit_of(best) + kHabit;
  const auto offer = [&](Angle azimuth, Angle elevation) {
    if (elevation < kLowest || elevation > kHighest) return;
    if (const double merit = judge.merit_of({azimuth, elevation}); merit > best_merit) {
      best = {azimuth, elevation};
      best_merit = merit;
    }
  };
  for (int azimuth = -180; azimuth < 180; azimuth += 30) {
    for (const double elevation : {24, 40, 56}) offer(degrees(azimuth), degrees(elevation));
  }
  for (const double step : {10.0, 4.0}) {
    const Orbit from = best;
    for (const Vec2 way : {Vec2{1, 0}, {-1, 0}, {0, 0.7}, {0, -0.7}})
      offer(from.azimuth + degrees(step * way.x), from.elevation + degrees(step * way.y));
  }
  return best;
}

}  // namespace stereoatlas
