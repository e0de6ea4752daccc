#pragma once

#include <cmath>
#include <compare>
#include <limits>
#include <numbers>

namespace stereoatlas {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
// A number that a catalog does not give.
inline constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

inline constexpr double kLightYearsPerParsec = 3.2615637771674337;
inline constexpr double kAuPerParsec = 648000 / kPi;
inline constexpr double kMillimetersPerInch = 25.4;
inline constexpr double kMillimetersPerPoint = kMillimetersPerInch / 72;

// A number that cannot be mixed with one of another unit.
template <class Unit>
struct Quantity {
  double value = 0;

  constexpr Quantity() = default;
  constexpr explicit Quantity(double amount) : value(amount) {}

  friend constexpr auto operator<=>(Quantity, Quantity) = default;
  // Through <=>, each of these would take up to three branches.
  friend constexpr bool operator<(Quantity a, Quantity b) { return a.value < b.value; }
  friend constexpr bool operator>(Quantity a, Quantity b) { return a.value > b.value; }
  friend constexpr bool operator<=(Quantity a, Quantity b) { return a.value <= b.value; }
  friend constexpr bool operator>=(Quantity a, Quantity b) { return a.value >= b.value; }
  friend constexpr Quantity operator+(Quantity a, Quantity b) { return Quantity(a.value + b.value); }
  friend constexpr Quantity operator-(Quantity a, Quantity b) { return Quantity(a.value - b.value); }
  friend constexpr Quantity operator-(Quantity a) { return Quantity(-a.value); }
  friend constexpr Quantity operator*(Quantity a, double k) { return Quantity(a.value * k); }
  friend constexpr Quantity operator*(double k, Quantity a) { return Quantity(a.value * k); }
  friend constexpr Quantity operator/(Quantity a, double k) { return Quantity(a.value / k); }
  friend constexpr double operator/(Quantity a, Quantity b) { return a.value / b.value; }
  constexpr Quantity& operator+=(Quantity b) { return *this = *this + b; }
  constexpr Quantity& operator-=(Quantity b) { return *this = *this - b; }
};

using Parsecs = Quantity<struct ParsecUnit>;
using Millimeters = Quantity<struct MillimeterUnit>;
using Angle = Quantity<struct RadianUnit>;  // `value` is in radians

constexpr Angle degrees(double amount) { return Angle(amount * kPi / 180); }
constexpr double in_degrees(Angle angle) { return angle.value * 180 / kPi; }
constexpr Millimeters points(double amount) { return Millimeters(amount * kMillimetersPerPoint); }
constexpr Parsecs light_years(double amount) { return Parsecs(amount / kLightYearsPerParsec); }

inline double sin(Angle angle) { return std::sin(angle.value); }
inline double cos(Angle angle) { return std::cos(angle.value); }
inline double tan(Angle angle) { return std::tan(angle.value); }

constexpr Millimeters operator""_mm(long double amount) { return Millimeters(static_cast<double>(amount)); }
constexpr Millimeters operator""_mm(unsigned long long amount) {
  return Millimeters(static_cast<double>(amount));
}
constexpr Parsecs operator""_pc(long double amount) { return Parsecs(static_cast<double>(amount)); }
constexpr Parsecs operator""_pc(unsigned long long amount) { return Parsecs(static_cast<double>(amount)); }

}  // namespace stereoatlas
