#pragma once

#include <cmath>

#include "core/geometry/units.h"

namespace stereoatlas {

// A direction, or a displacement in parsecs. Space is right-handed.
struct Vec3 {
  double x = 0, y = 0, z = 0;

  friend constexpr bool operator==(Vec3, Vec3) = default;
  friend constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend constexpr Vec3 operator-(Vec3 a) { return {-a.x, -a.y, -a.z}; }
  friend constexpr Vec3 operator*(Vec3 a, double k) { return {a.x * k, a.y * k, a.z * k}; }
  friend constexpr Vec3 operator*(double k, Vec3 a) { return a * k; }
  friend constexpr Vec3 operator/(Vec3 a, double k) { return {a.x / k, a.y / k, a.z / k}; }
};

constexpr double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
constexpr Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double length(Vec3 a) { return std::sqrt(dot(a, a)); }
inline Vec3 unit(Vec3 a) { return a / length(a); }
inline Angle angle_between(Vec3 a, Vec3 b) { return Angle(std::atan2(length(cross(a, b)), dot(a, b))); }

// A place in parsecs, with the Sun at the origin.
struct SpacePoint {
  double x = 0, y = 0, z = 0;

  friend constexpr bool operator==(SpacePoint, SpacePoint) = default;
  friend constexpr Vec3 operator-(SpacePoint a, SpacePoint b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend constexpr SpacePoint operator+(SpacePoint a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend constexpr SpacePoint operator-(SpacePoint a, Vec3 b) { return a + -b; }
};

inline constexpr SpacePoint kOrigin{};
// The position of a star whose distance is unknown.
inline constexpr SpacePoint kNowhere{kMissing, kMissing, kMissing};

inline bool is_placed(SpacePoint point) { return !std::isnan(point.x); }
inline Parsecs distance(SpacePoint a, SpacePoint b) { return Parsecs(length(a - b)); }
constexpr SpacePoint lerp(SpacePoint a, SpacePoint b, double t) { return a + (b - a) * t; }

// A rotation by its rows, which are the new axes in the old coordinates. Name one `to_from_source`.
struct Rotation {
  Vec3 x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1};

  constexpr Rotation inverse() const { return {{x.x, y.x, z.x}, {x.y, y.y, z.y}, {x.z, y.z, z.z}}; }

  friend constexpr Vec3 operator*(const Rotation& r, Vec3 v) {
    return {dot(r.x, v), dot(r.y, v), dot(r.z, v)};
  }
  friend constexpr SpacePoint operator*(const Rotation& r, SpacePoint p) {
    return kOrigin + r * (p - kOrigin);
  }
  friend constexpr Rotation operator*(const Rotation& a, const Rotation& b) {
    const Rotation columns = b.inverse();
    return {columns * a.x, columns * a.y, columns * a.z};
  }
};

// These turn a vector counter-clockwise as seen from the axis's positive end.
inline Rotation about_x(Angle a) { return {{1, 0, 0}, {0, cos(a), -sin(a)}, {0, sin(a), cos(a)}}; }
inline Rotation about_y(Angle a) { return {{cos(a), 0, sin(a)}, {0, 1, 0}, {-sin(a), 0, cos(a)}}; }
inline Rotation about_z(Angle a) { return {{cos(a), -sin(a), 0}, {sin(a), cos(a), 0}, {0, 0, 1}}; }

}  // namespace stereoatlas
