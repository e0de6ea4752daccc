#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace stereoatlas::reading {

// Hours, minutes and seconds are kept apart from days and years, since they also measure right ascension:
// "s/yr" is a proper motion, and not a pure number.
enum class Dimension { length, angle, clock_time, calendar_time, magnitude };
using Powers = std::array<double, 5>;  // of each Dimension

struct UnitProduct {
  long double size = 1;  // in parsecs, degrees, Julian years and magnitudes; `factor` included
  double factor = 1;     // the numbers that were written
  Powers powers{};
};

inline constexpr long double kSecondsPerYear = 31'557'600;
inline constexpr long double kKilometersPerParsec = 3.0856775814913673e13L;

// A symbol or a word, with any prefix: "kpc", "uarcsec", "Myr", "kilometres".
std::optional<UnitProduct> unit_named(std::string_view name);

}  // namespace stereoatlas::reading
