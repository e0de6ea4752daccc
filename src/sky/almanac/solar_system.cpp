#include "sky/almanac/solar_system.h"

#include <erfa.h>
#include <erfam.h>

#include <cmath>
#include <utility>

namespace stereoatlas {
namespace {

// In au and au a day.
std::pair<Vec3, Vec3> motion_from_sun(const PlanetRow& row, const LocalSky& sky) {
  if (row.value == Planet::sun) return {};
  double state[2][3];  // NOLINT(modernize-avoid-c-arrays): ERFA's own type
  const auto part = [&](int which) { return Vec3{state[which][0], state[which][1], state[which][2]}; };
  if (row.value == Planet::moon) {
    eraMoon98(ERFA_DJ00, sky.days(), state);
    return {sky.earth() + part(0), sky.earth_velocity() + part(1)};
  }
  eraPlan94(ERFA_DJ00, sky.days(), row.number, state);
  return {part(0), part(1)};
}

}  // namespace

PlanetPlace planet_place(Planet planet, const LocalSky& sky) {
  const PlanetRow& row = row_of(planet);
  const auto [now, velocity] = motion_from_sun(row, sky);
  // In the few hours that light takes, the path is straight enough.
  const Vec3 place = now - velocity * (length(now - sky.observer()) / ERFA_DC);
  const Vec3 sight = place - sky.observer();
  const double au = length(sight);
  PlanetPlace found{planet, sight / au, Parsecs(au / kAuPerParsec),
                    Angle(row.radius_km * 1000 / (au * ERFA_DAU)), row.light[0] + 5 * std::log10(au)};
  if (planet == Planet::sun) return found;

  const Angle phase = angle_between(place, sight);
  found.lit = (1 + cos(phase)) / 2;
  found.is_waxing = dot(cross(-sky.observer(), sight), frame_from_icrs(Frame::ecliptic).z) > 0;
  found.magnitude += 5 * std::log10(length(place));
  for (std::size_t power = 1; power < row.light.size(); ++power)
    found.magnitude += row.light[power] * std::pow(in_degrees(phase), power);
  if (planet == Planet::saturn) {
    const double rings_open =
        std::abs(dot(found.direction, direction_of({degrees(40.589), degrees(83.537)})));
    found.magnitude += (1.25 * rings_open - 2.6) * rings_open;
  }
  return found;
}

}  // namespace stereoatlas
