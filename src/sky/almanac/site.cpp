#include "sky/almanac/site.h"

#include <fmt/core.h>

#include <cmath>

namespace stereoatlas {

std::string parallel_text(Angle latitude, int decimals, const Language& language) {
  return language.fixed(std::abs(in_degrees(latitude)), decimals) + "° " +
         (latitude < Angle() ? language.say("S|south") : language.say("N|north"));
}

std::string clock_name(std::string_view abbreviation, const Language& language) {
  const bool is_phrase = abbreviation == phrase("CET") || abbreviation == phrase("CEST");
  return is_phrase ? language.say(abbreviation) : std::string(abbreviation);
}

std::string position_text(LonLat at, const Language& language) {
  return fmt::format("{}, {}° {}", parallel_text(at.lat, 2, language),
                     language.fixed(std::abs(in_degrees(at.lon)), 2),
                     at.lon < Angle() ? language.say("W|west") : language.say("E|east"));
}

}  // namespace stereoatlas
