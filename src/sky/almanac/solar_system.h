#pragma once

#include <array>

#include "core/enum_table.h"
#include "sky/almanac/local_sky.h"

namespace stereoatlas {

// In the old sense of the word, which takes in the Sun and the Moon.
enum class Planet { sun, moon, mercury, venus, mars, jupiter, saturn, uranus, neptune };

struct PlanetRow {
  Planet value;
  std::string_view name;
  int number;  // from the Sun
  // The magnitude at 1 au from both the Sun and the Earth, and its terms in powers of the phase angle in
  // degrees.
  std::array<double, 5> light;
  double radius_km = 0;  // of those that rise before their centers do
};

// The magnitudes are the Astronomical Almanac's of 1984, and the Moon's Allen's.
inline constexpr auto kPlanets = std::to_array<PlanetRow>({
    {Planet::sun, "Sun", 0, {-26.74}, 695700},
    {Planet::moon, "Moon", 3, {0.21, 0.026, 0, 0, 4e-9}, 1737.4},
    {Planet::mercury, "Mercury", 1, {-0.42, 0.038, -2.73e-4, 2e-6}},
    {Planet::venus, "Venus", 2, {-4.40, 0.0009, 2.39e-4, -6.5e-7}},
    {Planet::mars, "Mars", 4, {-1.52, 0.016}},
    {Planet::jupiter, "Jupiter", 5, {-9.40, 0.005}},
    {Planet::saturn, "Saturn", 6, {-8.88, 0.044}},
    {Planet::uranus, "Uranus", 7, {-7.19}},
    {Planet::neptune, "Neptune", 8, {-6.87}},
});
constexpr const auto& table_of(Planet /*any*/) { return kPlanets; }

// As seen from a site.
struct PlanetPlace {
  Planet planet = Planet::sun;
  Vec3 direction;  // in the ICRS, to where it was when its light left; LocalSky::seen() does the rest
  Parsecs distance;
  Angle radius;
  double magnitude = 0;
  double lit = 1;          // the share of its disc
  bool is_waxing = false;  // it lies east of the Sun
};

PlanetPlace planet_place(Planet planet, const LocalSky& sky);

}  // namespace stereoatlas
