#include "projection/best_direction.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/geometry/paper.h"
#include "projection/aim.h"

namespace stereoatlas {
namespace {

// Lower, the rings close to a line. Higher, the stalks shrink to nothing.
constexpr Angle kLowest = degrees(16), kHighest = degrees(62);
constexpr double kBonusOfUsualDirection = 0.02;
constexpr std::size_t kMostSamples = 160;
// Of the frame's width. Two stars closer than this crowd each other's names.
constexpr double kClose = 0.06;
constexpr std::size_t kMostRivalsOfCenter = 16;

std::vector<Vec3> offsets_from(SpacePoint center, std::span<const SpacePoint> points) {
  std::vector<Vec3> offsets;
  offsets.reserve(points.size());
  for (const SpacePoint point : points) offsets.push_back(point - center);
  return offsets;
}

// The outermost points decide the outline, and a sample would miss them.
void add_outermost(std::vector<SpacePoint>& samples, std::span<const SpacePoint> points) {
  for (const Vec3 way :
       {Vec3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1}}) {
    const auto [least, most] = std::ranges::minmax_element(
        points, {}, [&](SpacePoint point) { return dot(point - points[0], way); });
    samples.insert(samples.end(), {*least, *most});
  }
}

// How a camera that frames the samples sees them, about the middle of the frame and at any scale.
class TrialPicture {
 public:
  TrialPicture(const Camera& camera, Size frame, std::span<const Vec3> samples)
      : right_(camera.right + camera.forward * camera.shear.x),
        up_(camera.up + camera.forward * camera.shear.y) {
    if (!camera.perspective) return;
    // As aim_camera() would find it.
    forward_ = camera.forward;
    const Vec3 across = right_ * (2 * camera.focal_length.value / frame.width),
               upward = up_ * (2 * camera.focal_length.value / frame.height);
    double needed = 0;
    for (const Vec3 offset : samples) {
      const double aside = std::max(std::abs(dot(offset, across)), std::abs(dot(offset, upward)));
      const double behind = dot(offset, forward_);
      needed = std::max(needed, std::max(aside - behind, -kEyeClearance * behind));
    }
    if (needed > 0) focus_ = needed;
  }

  Vec2 of(Vec3 offset) const {
    const double nearness = 1 / std::max(focus_ + dot(offset, forward_), focus_ * 1e-10);
    return Vec2{dot(offset, right_), dot(offset, up_)} * nearness;
  }

 private:
  Vec3 right_, up_, forward_;  // a parallel camera needs no forward
  double focus_ = 1;
};

class DirectionScorer {
 public:
  DirectionScorer(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
                  const CameraOptions& camera, double frame_shape)
      : chief_(offsets_from(center, chief)),
        camera_{.projection = camera.projection},
        frame_shape_(frame_shape) {
    std::vector<SpacePoint> samples;
    for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / kMostSamples)
      samples.push_back(points[i]);
    bulk_ = samples.size();
    if (bulk_ < points.size()) add_outermost(samples, points);
    samples_ = offsets_from(center, samples);
    if (std::ranges::find(chief, center) == chief.end()) return;
    for (std::size_t i = 0; i < std::min(chief.size(), kMostRivalsOfCenter); ++i) {
      if (distance(chief[i], center).value > 0) rivals_of_center_.push_back(i);
    }
  }

  double score_of(const Orbit& orbit) {
    const Size frame{100 * frame_shape_, 100};
    camera_.orbit = orbit;
    const TrialPicture picture(aim_camera(camera_, {.frame = frame, .room = frame}), frame, samples_);
    Rect box = Rect::nothing();
    Vec2 sum;
    double xx = 0, xy = 0, yy = 0;
    for (std::size_t i = 0; i < samples_.size(); ++i) {
      const Vec2 place = picture.of(samples_[i]);
      box = box.united(PaperPoint{} + place);
      if (i >= bulk_) continue;
      sum = sum + place;
      xx += place.x * place.x;
      xy += place.x * place.y;
      yy += place.y * place.y;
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
    for (const Vec3 offset : chief_) places.push_back(picture.of(offset) / (kClose * width));
    // Above all, no chief star may touch the one in the middle.
    double hidden = 0;
    for (const std::size_t rival : rivals_of_center_)
      hidden += std::max(0.0, 1 - length(places[rival]) / 0.8);
    return std::log(fill + 0.02) - 0.5 * hidden + 1.2 * std::log(spread + 0.02) - crowding_of(places) -
           0.003 * std::abs(in_degrees(orbit.elevation) - 28);
  }

 private:
  // Places are in units of kClose. A pair counts the more, the closer it is.
  static double crowding_of(const std::vector<Vec2>& places) {
    double crowding = 0;
    for (std::size_t i = 0; i < places.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Vec2 apart = places[j] - places[i];
        if (const double overlap = 1 - dot(apart, apart); overlap > 0)
          crowding += overlap * overlap * overlap;
      }
    }
    return 1.5 * crowding / static_cast<double>(places.size() + 4);
  }

  std::vector<Vec3> chief_;
  std::vector<std::size_t> rivals_of_center_;  // among the chief points
  CameraOptions camera_;
  double frame_shape_;
  std::vector<Vec3> samples_;  // the first `bulk_` are an even sample
  std::size_t bulk_ = 0;
};

}  // namespace

Orbit best_direction(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
                     const CameraOptions& camera, double frame_shape) {
  if (points.size() < 3) return {};
  DirectionScorer scorer(points, chief, center, camera, frame_shape);
  Orbit best;
  double best_score = scorer.score_of(best) + kBonusOfUsualDirection;
  const auto offer = [&](Angle azimuth, Angle elevation) {
    if (elevation < kLowest || elevation > kHighest) return;
    if (const double score = scorer.score_of({azimuth, elevation}); score > best_score) {
      best = {azimuth, elevation};
      best_score = score;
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
