#include "projection/side_view.h"

#include <algorithm>
#include <cmath>

#include "core/geometry/frames.h"

namespace stereoatlas {

Vec3 mean_direction(std::span<const SpacePoint> points) {
  Vec3 sum;
  for (const SpacePoint point : points) {
    if (point != kOrigin) sum = sum + unit(point - kOrigin);
  }
  return length(sum) > 1e-6 ? unit(sum) : Vec3{0, 0, 1};
}

Vec3 widest_direction(std::span<const SpacePoint> points) {
  const Vec3 up = mean_direction(points);
  const Vec3 first = unit(cross(std::abs(up.z) < 0.9 ? Vec3{0, 0, 1} : Vec3{1, 0, 0}, up)),
             second = cross(up, first);
  double along_first = 0, along_second = 0, shared = 0;
  for (const SpacePoint point : points) {
    if (point == kOrigin) continue;
    const Vec3 way = unit(point - kOrigin);
    along_first += dot(way, first) * dot(way, first);
    along_second += dot(way, second) * dot(way, second);
    shared += dot(way, first) * dot(way, second);
  }
  const Angle widest(std::atan2(2 * shared, along_first - along_second) / 2);
  return first * cos(widest) + second * sin(widest);
}

void aim_from_side(CameraOptions& camera, std::span<const SpacePoint> points) {
  // Seen a little from the Sun's end, circles about the line of sight open into ellipses.
  constexpr Angle kTilt = degrees(6);
  const Vec3 up = mean_direction(points);
  const LonLat eye = lon_lat_of(cross(up, widest_direction(points)) * cos(kTilt) - up * sin(kTilt));
  camera.orbit = Orbit{eye.lon, eye.lat};
  camera.up = {up};
}

}  // namespace stereoatlas
