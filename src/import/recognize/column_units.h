#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace stereoatlas::reading {

enum class Measure { none, length, angle, angular_speed, speed, magnitude, year };

struct ColumnUnit {
  Measure measure = Measure::none;
  double size = 1;       // in parsecs, degrees, degrees a year or kilometers a second; `factor` included
  double factor = 1;     // the 0.1 of "0.1arcmin"
  bool of_time = false;  // hours, minutes or seconds of right ascension
  std::string text;
  double log_base = 0;  // 0 unless the column holds logarithms

  // What a cell's number comes to, in units of `size`.
  double linear(double written) const { return log_base == 0 ? written : std::pow(log_base, written); }
};

// Units as FITS, the VO, the CDS, Astropy and people write them: "mas.yr**-1", "10-3arcsec", "log(pc)",
// "light years". Nothing if it is not understood, or is of no Measure. Brackets around it mean nothing here;
// see standard_unit().
std::optional<ColumnUnit> read_unit(std::string_view text);

// The unit of a measure in a description such as "Adopted distance [Mpc]" or "Distance in light years". Empty
// unless there is just one.
std::string unit_in_prose(std::string_view text, Measure measure);

// False for a blank, and for the ways of writing that there is no unit, such as "---".
bool states_unit(std::string_view text);

}  // namespace stereoatlas::reading
