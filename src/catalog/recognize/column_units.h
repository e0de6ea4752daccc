#pragma once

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
};

// Units as the CDS, the VO, Astropy and people write them: "mas/yr", "mas.yr**-1", "10-3arcsec", "light
// years".
std::optional<ColumnUnit> read_unit(std::string_view text);

}  // namespace stereoatlas::reading
