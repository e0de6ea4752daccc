#include "projection/maps/maps.h"

namespace stereoatlas::maps {
namespace {

using std::numbers::sqrt2;

// u − sin u, which cancels badly for small u.
double excess_over_sine(double u) {
  const double square = u * u;
  return u < 0.05 ? u * square / 6 * (1 - square / 20 * (1 - square / 42)) : u - std::sin(u);
}

// The usual 2θ + sin 2θ = π sin(latitude) stalls Newton's method at the poles. With u = π − 2|θ| it becomes
// u − sin u = π (1 − |sin(latitude)|), and the cube root is a close first guess everywhere.
Vec2 mollweide_forward(Vec3 direction) {
  const double target =
      kPi * (direction.x * direction.x + direction.y * direction.y) / (1 + std::abs(direction.z));
  double u = std::cbrt(6 * target);
  for (int step = 0; step < 8 && u > 1e-6; ++step) {
    const double half_sine = std::sin(u / 2);
    const double change = (excess_over_sine(u) - target) / (2 * half_sine * half_sine);
    u -= change;
    if (std::abs(change) < 1e-9) break;
  }
  return {2 * sqrt2 / kPi * longitude(direction) * std::sin(u / 2),
          std::copysign(sqrt2 * std::cos(u / 2), direction.z)};
}

Vec3 mollweide_inverse(Vec2 point) {
  const double u = 2 * std::acos(std::min(1.0, std::abs(point.y) / sqrt2));
  const double from_pole = 2 * std::asin(std::sqrt(excess_over_sine(u) / (2 * kPi)));
  const double lon = u > 0 ? kPi * point.x / (2 * sqrt2 * std::sin(u / 2)) : 0;
  return direction_at(lon, std::copysign(kPi / 2 - from_pole, point.y));
}

}  // namespace

// Keeps areas, with straight parallels.
const SkyMap kMollweide{
    .name = "mollweide",
    .family = MapFamily::oval,
    .forward = mollweide_forward,
    .inverse = mollweide_inverse,
    .usual_reach = degrees(180),
    .limit = degrees(180),
};

}  // namespace stereoatlas::maps
