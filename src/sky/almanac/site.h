#pragma once

#include <string>

#include "core/geometry/frames.h"
#include "core/text/language.h"
#include "sky/almanac/time_zone.h"

namespace stereoatlas {

// A place on Earth, at sea level.
struct Site {
  std::string name;  // empty for bare coordinates
  LonLat at;         // the longitude is east of Greenwich, from −180° to 180°
  TimeZone zone;
};

// "52.52° N, 13.41° E"
std::string position_text(LonLat at, const Language& language = {});
// "MEZ" for "CET" in German.
std::string clock_name(std::string_view abbreviation, const Language& language);
// "52.5° N"
std::string parallel_text(Angle latitude, int decimals, const Language& language = {});

inline std::string name_or_position(const Site& site, const Language& language = {}) {
  return site.name.empty() ? position_text(site.at, language) : site.name;
}

}  // namespace stereoatlas
