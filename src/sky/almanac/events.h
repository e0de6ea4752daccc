#pragma once

#include <optional>
#include <string>
#include <vector>

#include "sky/almanac/site.h"
#include "sky/almanac/solar_system.h"

namespace stereoatlas {

// When something passes an altitude.
struct Crossings {
  std::optional<Instant> rises, sets;  // the first of each, to the nearest minute
  bool starts_above = false;
};

// Twenty-four hours at a site.
class SkyDay {
 public:
  SkyDay(LonLat site, Instant start);

  // Of the upper limb at a level horizon, with the usual 34′ of refraction.
  Crossings rising_and_setting(Planet planet) const;
  // Of the Sun at 18° below the horizon, where astronomical twilight ends.
  Crossings twilight() const;
  // When the Sun is lowest.
  Instant darkest() const;

 private:
  struct Sample {
    double instant;
    Angle height;
  };

  // Above `level`: of the center, or with `by_limb` of the upper limb.
  struct Height {
    Planet planet;
    Angle level;
    bool by_limb;

    Angle in(const LocalSky& sky) const;
  };

  Sample sample_at(double instant, const Height& height) const;
  std::vector<Sample> samples_of(const Height& height) const;
  Crossings crossings_of(const Height& height) const;

  LonLat site_;
  Instant start_;
  std::vector<LocalSky> hours_;  // from one before the start to one after the end
};

// The last noon of the site's mean solar time, at or before the instant.
Instant noon_before(Instant instant, LonLat site);

// How the time of a chart was found.
enum class TimeRule {
  stated,
  end_of_twilight,
  twilight_all_night,  // the darkest moment stands in
  midnight_sun,        // so it does here
  dark_all_day,        // six in the evening stands in
};

struct Moment {
  Instant instant = 0;
  TimeRule rule = TimeRule::stated;
};

// When the night that follows a local date begins.
Moment nightfall(const Site& site, Date date);

// Why a moment is not the end of twilight, as a sentence. Empty if it is that, or was stated.
std::string stand_in_reason(const Moment& moment);

}  // namespace stereoatlas
