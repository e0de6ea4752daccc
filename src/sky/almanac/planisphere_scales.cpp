#include "sky/almanac/planisphere_scales.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace stereoatlas {

PlanisphereScales::PlanisphereScales(Site site, int year) : site_(std::move(site)), year_(year) {
  Instant standard = as_universal({{year, 1, 15}}), summer = as_universal({{year, 7, 15}});
  wheel_from_icrs_ = LocalSky(site_.at, static_cast<double>(summer)).equator_from_icrs();
  const TimeZone& zone = site_.zone;
  if (zone.offset_at(summer) < zone.offset_at(standard)) std::swap(standard, summer);
  offset_ = zone.offset_at(standard);
  summer_lead = zone.offset_at(summer) - offset_;
  standard_time = zone.abbreviation_at(standard);
  summer_time = zone.abbreviation_at(summer);
}

// Near a pole it takes in a little that never rises, so that the cover has room around its window.
Angle PlanisphereScales::reach() const {
  return degrees(std::clamp(180 - std::abs(in_degrees(site_.at.lat)), 100.0, 178.0));
}

Angle PlanisphereScales::longitude_of(Date date) const {
  const Instant midnight = as_universal({date, kSecondsPerDay}) - offset_;
  return LocalSky(site_.at, static_cast<double>(midnight)).meridian() + longitude_of_hour(0);
}

Angle PlanisphereScales::longitude_of_hour(double hours) {
  constexpr double kTurnsPerDay = 1.00273781;
  return degrees(180 - 15 * kTurnsPerDay * hours);
}

Vec3 PlanisphereScales::horizon_at(Angle longitude) const {
  const Angle lat = site_.at.lat;
  const Angle from_pole =
      std::min(Angle(std::atan2(std::abs(sin(lat)), -cos(lat) * cos(longitude))), reach());
  return direction_of({longitude, (degrees(90) - from_pole) * (is_southern() ? -1 : 1)});
}

Vec3 PlanisphereScales::cover_direction(AltAz at) const {
  return about_y(degrees(90) - site_.at.lat) * horizon_direction(at);
}

}  // namespace stereoatlas
