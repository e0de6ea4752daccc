#pragma once

#include <algorithm>
#include <cmath>

#include "core/geometry/units.h"

// Plane geometry. All coordinates are millimeters, with x to the right and y up.
namespace stereoatlas {

struct Vec2 {
  double x = 0, y = 0;

  friend constexpr bool operator==(Vec2, Vec2) = default;
  friend constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
  friend constexpr Vec2 operator*(Vec2 a, double k) { return {a.x * k, a.y * k}; }
  friend constexpr Vec2 operator*(double k, Vec2 a) { return a * k; }
  friend constexpr Vec2 operator/(Vec2 a, double k) { return {a.x / k, a.y / k}; }
};

constexpr double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
inline double length(Vec2 a) { return std::sqrt(dot(a, a)); }
// The unit vector at an angle counter-clockwise from +x.
inline Vec2 heading(Angle angle) { return {cos(angle), sin(angle)}; }

struct PaperPoint {
  double x = 0, y = 0;

  friend constexpr bool operator==(PaperPoint, PaperPoint) = default;
  friend constexpr Vec2 operator-(PaperPoint a, PaperPoint b) { return {a.x - b.x, a.y - b.y}; }
  friend constexpr PaperPoint operator+(PaperPoint a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
  friend constexpr PaperPoint operator-(PaperPoint a, Vec2 b) { return a + -b; }
};

constexpr PaperPoint lerp(PaperPoint a, PaperPoint b, double t) { return a + (b - a) * t; }

struct Size {
  double width = 0, height = 0;

  friend constexpr bool operator==(Size, Size) = default;
  constexpr double shorter() const { return std::min(width, height); }
};

struct Rect {
  double left = 0, bottom = 0, right = 0, top = 0;

  static constexpr Rect around(PaperPoint center, Size size) {
    return {center.x - size.width / 2, center.y - size.height / 2, center.x + size.width / 2,
            center.y + size.height / 2};
  }
  // Holds nothing, and becomes a point's own box when united with it.
  static constexpr Rect nothing() { return {kInfinity, kInfinity, -kInfinity, -kInfinity}; }

  friend constexpr bool operator==(const Rect&, const Rect&) = default;
  constexpr double width() const { return right - left; }
  constexpr double height() const { return top - bottom; }
  constexpr Size size() const { return {width(), height()}; }
  constexpr PaperPoint center() const { return {(left + right) / 2, (bottom + top) / 2}; }
  constexpr Rect grown(Millimeters by) const {
    return {left - by.value, bottom - by.value, right + by.value, top + by.value};
  }
  constexpr Rect moved(Vec2 by) const { return {left + by.x, bottom + by.y, right + by.x, top + by.y}; }
  constexpr Rect united(const Rect& o) const {
    return {std::min(left, o.left), std::min(bottom, o.bottom), std::max(right, o.right),
            std::max(top, o.top)};
  }
  constexpr Rect united(PaperPoint p) const { return united(Rect{p.x, p.y, p.x, p.y}); }
  constexpr bool contains(PaperPoint p) const {
    return p.x >= left && p.x <= right && p.y >= bottom && p.y <= top;
  }
  constexpr bool overlaps(const Rect& o) const {
    return left < o.right && o.left < right && bottom < o.top && o.bottom < top;
  }
};

// x' = a x + c y + e and y' = b x + d y + f, as in PDF. In `p * q`, q acts first.
struct Affine {
  double a = 1, b = 0, c = 0, d = 1, e = 0, f = 0;

  static constexpr Affine translation(Vec2 by) { return {1, 0, 0, 1, by.x, by.y}; }
  static constexpr Affine origin_at(PaperPoint point) { return {1, 0, 0, 1, point.x, point.y}; }
  static constexpr Affine scaling(double x, double y) { return {x, 0, 0, y, 0, 0}; }
  static Affine rotation(Angle turn) { return {cos(turn), sin(turn), -sin(turn), cos(turn), 0, 0}; }

  friend constexpr bool operator==(const Affine&, const Affine&) = default;
  friend constexpr Vec2 operator*(const Affine& m, Vec2 v) {
    return {m.a * v.x + m.c * v.y, m.b * v.x + m.d * v.y};
  }
  friend constexpr PaperPoint operator*(const Affine& m, PaperPoint p) {
    return PaperPoint{m.e, m.f} + m * Vec2{p.x, p.y};
  }
  friend constexpr Affine operator*(const Affine& p, const Affine& q) {
    const Vec2 x = p * Vec2{q.a, q.b};
    const Vec2 y = p * Vec2{q.c, q.d};
    const PaperPoint origin = p * PaperPoint{q.e, q.f};
    return {x.x, x.y, y.x, y.y, origin.x, origin.y};
  }
};

}  // namespace stereoatlas
