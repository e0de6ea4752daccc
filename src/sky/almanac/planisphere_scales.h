#pragma once

#include <string>

#include "sky/almanac/local_sky.h"
#include "sky/almanac/site.h"

namespace stereoatlas {

// The angles of a planisphere. Wheel and cover are both maps about the pole that is above the site's horizon.
// Their longitudes agree when the sidereal time is 0, so that the wheel has right ascension and the cover the
// hour angle with its sign reversed.
class PlanisphereScales {
 public:
  // Without leap days the dates fall a quarter of a day behind each year, and this year is midway.
  static constexpr int kUsualYear = 2030;

  PlanisphereScales(Site site, int year);

  const Site& site() const { return site_; }
  int year() const { return year_; }
  bool is_southern() const { return site_.at.lat < Angle(); }
  const Rotation& wheel_from_icrs() const { return wheel_from_icrs_; }
  // From the pole to the edge of the wheel's chart.
  Angle reach() const;

  // On the wheel: the mark of a date, which is for the night that begins on it.
  Angle longitude_of(Date date) const;
  // On the cover: the mark of a standard time, in hours after midnight.
  static Angle longitude_of_hour(double hours);

  // On the cover: the point of the horizon at a longitude, or the edge of the chart if that is nearer.
  Vec3 horizon_at(Angle longitude) const;
  Vec3 cover_direction(AltAz at) const;

  // The names of the clocks, and how many seconds summer time is ahead. 0 if there is none.
  std::string standard_time, summer_time;
  int summer_lead = 0;

 private:
  Site site_;
  int year_;
  int offset_ = 0;  // of standard time
  Rotation wheel_from_icrs_;
};

}  // namespace stereoatlas
