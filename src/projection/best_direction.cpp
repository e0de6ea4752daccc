#include "projection/best_direction.h"

#include <algorithm>
#include <tuple>
#include <vector>

#include "core/geometry/paper.h"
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

// The search projects each point about fifty times, so it takes two at once.
using Two = double __attribute__((vector_size(16)));

Two larger(Two a, Two b) { return a > b ? a : b; }
Two smaller(Two a, Two b) { return a < b ? a : b; }

struct TwoOffsets {
  Two x{}, y{}, z{};

  Two along(Vec3 way) const { return x * way.x + y * way.y + z * way.z; }
};

// The offsets from the center. The last is repeated if they are odd in number.
std::vector<TwoOffsets> in_twos(std::span<const SpacePoint> points, SpacePoint center) {
  std::vector<TwoOffsets> twos;
  twos.reserve(points.size() / 2 + 1);
  for (std::size_t i = 0; i < points.size(); i += 2) {
    const Vec3 a = points[i] - center, b = points[std::min(i + 1, points.size() - 1)] - center;
    twos.push_back({Two{a.x, b.x}, Two{a.y, b.y}, Two{a.z, b.z}});
  }
  return twos;
}

// The outermost points decide the outline, and a sample would miss them.
void add_outermost(std::vector<SpacePoint>& samples, std::span<const SpacePoint> points) {
  for (const Vec3 way :
       {Vec3{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1}}) {
    const SpacePoint *least = points.data(), *most = least;
    double lowest = 0, highest = 0;
    for (const SpacePoint& point : points) {
      const double along = dot(point - points[0], way);
      if (along < lowest) [[unlikely]]
        std::tie(lowest, least) = std::pair(along, &point);
      if (along >= highest) [[unlikely]]
        std::tie(highest, most) = std::pair(along, &point);
    }
    samples.insert(samples.end(), {*least, *most});
  }
}

// How a camera that frames the samples sees them, about the middle of the frame and at any scale.
class TrialPicture {
 public:
  TrialPicture(const Camera& camera, Size frame, std::span<const TwoOffsets> samples)
      : right_(camera.right + camera.forward * camera.shear.x),
        up_(camera.up + camera.forward * camera.shear.y) {
    if (!camera.perspective) return;
    // As aim_camera() would find it.
    forward_ = camera.forward;
    const Vec3 across = right_ * (2 * camera.focal_length.value / frame.width),
               upward = up_ * (2 * camera.focal_length.value / frame.height);
    Two needed{};
    for (const TwoOffsets& two : samples) {
      const Two x = two.along(across), y = two.along(upward), behind = two.along(forward_);
      needed = larger(needed, larger(larger(larger(x, -x), larger(y, -y)) - behind, -kEyeClearance * behind));
    }
    if (const double most = std::max(needed[0], needed[1]); most > 0) focus_ = most;
  }

  std::pair<Two, Two> of(const TwoOffsets& two) const {
    const Two nearness = 1 / larger(focus_ + two.along(forward_), Two{} + focus_ * 1e-10);
    return {two.along(right_) * nearness, two.along(up_) * nearness};
  }

 private:
  Vec3 right_, up_, forward_;  // a parallel camera needs no forward
  double focus_ = 1;
};

class Judge {
 public:
  Judge(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
        const CameraOptions& camera, double frame_shape)
      : chief_count_(chief.size()),
        chief_(in_twos(chief, center)),
        camera_{.projection = camera.projection},
        frame_shape_(frame_shape) {
    std::vector<SpacePoint> samples;
    for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / kMostSamples)
      samples.push_back(points[i]);
    bulk_ = samples.size();
    if (bulk_ < points.size()) add_outermost(samples, points);
    samples_ = in_twos(samples, center);
    if (std::ranges::find(chief, center) == chief.end()) return;
    for (std::size_t i = 0; i < std::min(chief.size(), kMostRivalsOfCenter); ++i) {
      if (distance(chief[i], center).value > 0) rivals_of_center_.push_back(i);
    }
  }

  double merit_of(const Orbit& orbit) {
    const Size frame{100 * frame_shape_, 100};
    camera_.orbit = orbit;
    const TrialPicture picture(aim_camera(camera_, {.frame = frame, .room = frame}), frame, samples_);
    Two left = Two{} + kInfinity, bottom = left, right = -left, top = -left;
    Two xs{}, ys{}, xxs{}, xys{}, yys{};
    for (std::size_t i = 0; i < samples_.size(); ++i) {
      auto [x, y] = picture.of(samples_[i]);
      left = smaller(left, x);
      bottom = smaller(bottom, y);
      right = larger(right, x);
      top = larger(top, y);
      if (2 * i >= bulk_) continue;
      if (2 * i + 1 == bulk_) {
        x = Two{x[0], 0};
        y = Two{y[0], 0};
      }
      xs += x;
      ys += y;
      xxs += x * x;
      xys += x * y;
      yys += y * y;
    }
    const Rect box =
        Rect{left[0], bottom[0], right[0], top[0]}.united(Rect{left[1], bottom[1], right[1], top[1]});
    const Vec2 sum{xs[0] + xs[1], ys[0] + ys[1]};
    const double xx = xxs[0] + xxs[1], xy = xys[0] + xys[1], yy = yys[0] + yys[1];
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
    std::vector<Vec2> places(2 * chief_.size());
    const double scale = 1 / (kClose * width);
    for (std::size_t i = 0; i < chief_.size(); ++i) {
      const auto [x, y] = picture.of(chief_[i]);
      places[2 * i] = Vec2{x[0], y[0]} * scale;
      places[2 * i + 1] = Vec2{x[1], y[1]} * scale;
    }
    places.resize(chief_count_);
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
    // Each with those before it, four at a time.
    using Four = float __attribute__((vector_size(16)));
    std::vector<Four> xs(places.size() / 4 + 1), ys(xs);
    for (std::size_t i = 0; i < places.size(); ++i) {
      xs[i / 4][i % 4] = static_cast<float>(places[i].x);
      ys[i / 4][i % 4] = static_cast<float>(places[i].y);
    }
    Four sums{};
    for (std::size_t i = 0; i < places.size(); ++i) {
      const auto crowding_with = [&, x = xs[i / 4][i % 4], y = ys[i / 4][i % 4]](std::size_t j) {
        Four room = 1 - (xs[j] - x) * (xs[j] - x) - (ys[j] - y) * (ys[j] - y);
        room = room > 0 ? room : Four{};
        return room * room * room;
      };
      Four own = Four{0, 1, 2, 3} < static_cast<float>(i % 4) ? crowding_with(i / 4) : Four{};
      for (std::size_t j = 0; j < i / 4; ++j) own += crowding_with(j);
      sums += own;
    }
    const double crowding = sums[0] + sums[1] + sums[2] + sums[3];
    return 1.5 * crowding / static_cast<double>(places.size() + 4);
  }

  std::size_t chief_count_;
  std::vector<TwoOffsets> chief_;
  std::vector<std::size_t> rivals_of_center_;  // among the chief points
  CameraOptions camera_;
  double frame_shape_;
  std::vector<TwoOffsets> samples_;  // the first `bulk_` are an even sample
  std::size_t bulk_ = 0;
};

}  // namespace

Orbit best_direction(std::span<const SpacePoint> points, std::span<const SpacePoint> chief, SpacePoint center,
                     const CameraOptions& camera, double frame_shape) {
  if (points.size() < 3) return {};
  Judge judge(points, chief, center, camera, frame_shape);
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
