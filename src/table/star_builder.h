#pragma once

#include "table/star_table.h"

namespace stereoatlas {

// A speed of one kilometer a second, in parsecs a year.
inline constexpr double kParsecsPerYearPerKmPerSecond = 365.25 * 86400 / (149597870.7 * kAuPerParsec);
inline constexpr double kRadiansPerMas = kPi / (180 * 3600e3);

// Apparent less absolute magnitude; NaN at the viewpoint itself.
inline double distance_modulus(double parsecs) {
  return parsecs > 0 ? 5 * std::log10(parsecs) - 5 : kMissing;
}

// The directions in which right ascension and declination grow.
struct SkyAxes {
  Vec3 east, north;
};
SkyAxes sky_axes(Vec3 direction);
// In radians a year, from milliarcseconds a year; `pmra` includes cos(dec). What is missing counts as zero.
Vec3 angular_motion(Vec3 direction, double pmra, double pmdec);

// Whether any is not missing.
bool has_values(std::span<const double> values);

// These fill gaps: a parallax from the distance, and each magnitude from the other.
void fill_parallax(StarColumns& columns);
void fill_magnitudes(StarColumns& columns);

// One after another, with all the columns that any has. The parts are emptied, to save memory.
StarColumns concatenate(std::vector<StarColumns> parts);

// Adds whatever a whole table has and these columns lack, given `size`, `directions` and `dist`: positions,
// velocities, parallax, each magnitude from the other, and empty standard columns.
StarTable complete_table(StarColumns columns);
// The same where no parallax or magnitude is left to derive. It reads few columns, so the rest may stay
// deferred.
StarTable table_without_gaps(StarColumns columns);

}  // namespace stereoatlas
