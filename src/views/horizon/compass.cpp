#include "views/horizon/compass.h"

#include "core/text/text.h"

namespace stereoatlas {
namespace {

constexpr double kPointStep = 22.5;

struct CompassPoint {
  std::string_view letters, name;
};

constexpr std::array<CompassPoint, 16> kCompassPoints{{
    {"N", phrase("north")},
    {"NNE", phrase("north-northeast")},
    {"NE", phrase("northeast")},
    {"ENE", phrase("east-northeast")},
    {"E", phrase("east")},
    {"ESE", phrase("east-southeast")},
    {"SE", phrase("southeast")},
    {"SSE", phrase("south-southeast")},
    {"S", phrase("south")},
    {"SSW", phrase("south-southwest")},
    {"SW", phrase("southwest")},
    {"WSW", phrase("west-southwest")},
    {"W", phrase("west")},
    {"WNW", phrase("west-northwest")},
    {"NW", phrase("northwest")},
    {"NNW", phrase("north-northwest")},
}};

std::size_t nearest_point(Angle azimuth) {
  return static_cast<std::size_t>(std::lround(in_degrees(azimuth) / kPointStep) % 16 + 16) % 16;
}

}  // namespace

std::string compass_letters(Angle azimuth, const Language& language) {
  constexpr std::array kLetters{phrase("N|north"),      phrase("NE|northeast"), phrase("E|east"),
                                phrase("SE|southeast"), phrase("S|south"),      phrase("SW|southwest"),
                                phrase("W|west"),       phrase("NW|northwest")};
  return language.say(kLetters.at(nearest_point(degrees(45 * std::round(in_degrees(azimuth) / 45))) / 2));
}

std::string bearing_name(Angle azimuth, const Language& language) {
  const double turned = std::fmod(std::fmod(in_degrees(azimuth), 360) + 360, 360);
  return std::abs(std::remainder(turned, kPointStep)) < 1e-6
             ? language.say(kCompassPoints.at(nearest_point(azimuth)).name)
             : language.number(turned, 4) + "°";
}

std::optional<Angle> bearing_named(std::string_view name) {
  const auto bare = [](std::string_view text) {
    std::string letters = to_lower(text);
    std::erase_if(letters, [](char letter) { return letter == '-' || letter == ' ' || letter == '_'; });
    return letters;
  };
  for (std::size_t point = 0; point < kCompassPoints.size(); ++point) {
    if (bare(name) == bare(kCompassPoints[point].letters) || bare(name) == bare(kCompassPoints[point].name))
      return degrees(kPointStep * static_cast<double>(point));
  }
  return std::nullopt;
}

}  // namespace stereoatlas
