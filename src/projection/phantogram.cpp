#include "projection/phantogram.h"

#include <utility>

namespace stereoatlas {
namespace {

// Along the table, away from the reader: the places of the model's center at which it fits the room.
struct FittingRange {
  double nearest = -kInfinity, farthest = kInfinity;

  bool exists() const { return nearest <= farthest; }
};

// `model` is x to the right, y away and z up, in parsecs; `scale` is millimeters for each.
FittingRange leeway_for(std::span<const Vec3> model, double scale, const TableEyes& eyes, Size room,
                        std::array<Millimeters, 2> parallax) {
  const double distance = eyes.distance.value;
  FittingRange leeway;
  for (const Vec3 unscaled : model) {
    const Vec3 point = unscaled * scale;
    // The ray from the eye through the point meets the paper this many times as far away.
    const double stretch = eyes.height.value / (eyes.height.value - point.z);
    const Millimeters own = eyes.separation * (1 - stretch);
    if (stretch <= 0 || own < std::min(parallax[0], 0_mm) || own > std::max(parallax[1], 0_mm) ||
        std::abs(point.x) * stretch > room.width / 2)
      return {kInfinity, -kInfinity};
    leeway.nearest = std::max(leeway.nearest, (distance - room.height / 2) / stretch - distance - point.y);
    leeway.farthest = std::min(leeway.farthest, (distance + room.height / 2) / stretch - distance - point.y);
  }
  return leeway;
}

Angle azimuth_of_eye(const CameraOptions& options, const Subject& subject) {
  if (!subject.from) return options.orbit.value_or(Orbit{}).azimuth;
  const Vec3 toward_eye = *subject.from - subject.at.value_or(subject.center);
  return toward_eye.x == 0 && toward_eye.y == 0 ? degrees(-90)
                                                : Angle(std::atan2(toward_eye.y, toward_eye.x));
}

}  // namespace

Camera phantogram_camera(const TableEyes& eyes, const CameraOptions& options, const Subject& subject,
                         std::array<Millimeters, 2> parallax) {
  Camera camera;
  camera.forward = {0, 0, -1};
  camera.up = -direction_of({azimuth_of_eye(options, subject), {}});
  camera.right = cross(camera.forward, camera.up);

  std::vector<Vec3> model;
  model.reserve(subject.points.size());
  double radius = 0;
  for (const SpacePoint point : subject.points) {
    const Vec3 offset = point - subject.center;
    model.push_back({dot(offset, camera.right), dot(offset, camera.up), offset.z});
    radius = std::max(radius, length(offset));
  }
  if (options.fit == CameraFit::sphere) {
    // Whichever way the model is turned, each point stays within its own square.
    for (const Vec3 point : std::exchange(model, {})) {
      const double reach = length(Vec2{point.x, point.y});
      model.insert(model.end(), {{reach, reach, point.z}, {reach, -reach, point.z}});
    }
  }

  double scale = 0;
  double step = (subject.room.width + subject.room.height) / (radius > 0 ? radius : 1);
  FittingRange leeway{0, 0};
  for (int halving = 0; halving < 24; ++halving, step /= 2) {
    const FittingRange larger = leeway_for(model, scale + step, eyes, subject.room, parallax);
    if (!larger.exists()) continue;
    scale += step;
    leeway = larger;
  }
  scale = std::max(scale, step) * options.zoom;

  const double to_center = eyes.distance.value + (leeway.nearest + leeway.farthest) / 2;
  camera.focal_length = eyes.height;
  camera.focus = Parsecs(eyes.height.value / scale);
  camera.from = subject.center - camera.up * (to_center / scale) - camera.forward * camera.focus.value;
  camera.shift = {0, -eyes.distance.value};
  return camera;
}

}  // namespace stereoatlas
