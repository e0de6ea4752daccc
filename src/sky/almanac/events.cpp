#include "sky/almanac/events.h"

#include <algorithm>
#include <cmath>

#include "core/text/language.h"

namespace stereoatlas {
namespace {

Instant nearest_minute(double instant) { return 60 * std::llround(instant / 60); }

}  // namespace

SkyDay::SkyDay(LonLat site, Instant start) : site_(site), start_(start) {
  for (int hour = -1; hour <= 25; ++hour)
    hours_.emplace_back(site, static_cast<double>(start + Instant{hour} * kSecondsPerHour));
}

Angle SkyDay::Height::in(const LocalSky& sky) const {
  const PlanetPlace place = planet_place(planet, sky);
  return alt_az_of(sky.seen(place.direction)).alt + (by_limb ? place.radius : Angle()) - level;
}

SkyDay::Sample SkyDay::sample_at(double instant, const Height& height) const {
  return {instant, height.in(LocalSky(site_, instant))};
}

// Each hour, and each turning point between, so that a brief rising near a pole is not missed.
std::vector<SkyDay::Sample> SkyDay::samples_of(const Height& height) const {
  std::vector<Angle> heights;
  heights.reserve(hours_.size());
  for (const LocalSky& sky : hours_) heights.push_back(height.in(sky));
  std::vector<Sample> samples;
  for (std::size_t i = 1; i + 1 < heights.size(); ++i) {
    const auto hour = static_cast<double>(i - 1);
    samples.push_back({static_cast<double>(start_) + hour * kSecondsPerHour, heights[i]});
    const double before = (heights[i] - heights[i - 1]).value, after = (heights[i + 1] - heights[i]).value;
    if (before * after >= 0) continue;
    const double turn = hour + (before + after) / (2 * (before - after));
    if (turn > 0 && turn < 24)
      samples.push_back(sample_at(static_cast<double>(start_) + turn * kSecondsPerHour, height));
  }
  std::ranges::sort(samples, {}, &Sample::instant);
  return samples;
}

Crossings SkyDay::crossings_of(const Height& height) const {
  const std::vector<Sample> samples = samples_of(height);
  const auto is_above = [](const Sample& sample) { return sample.height > Angle(); };
  Crossings found{.starts_above = is_above(samples.front())};
  for (std::size_t i = 1; i < samples.size(); ++i) {
    Sample early = samples[i - 1], late = samples[i];
    std::optional<Instant>& event = is_above(late) ? found.rises : found.sets;
    if (is_above(early) == is_above(late) || event) continue;
    // Over four minutes the altitude changes evenly.
    while (late.instant - early.instant > 240) {
      const Sample middle = sample_at((early.instant + late.instant) / 2, height);
      (is_above(middle) == is_above(early) ? early : late) = middle;
    }
    event =
        nearest_minute(std::lerp(early.instant, late.instant, early.height / (early.height - late.height)));
  }
  return found;
}

Crossings SkyDay::rising_and_setting(Planet planet) const {
  return crossings_of({planet, degrees(-34.0 / 60), true});
}

Crossings SkyDay::twilight() const { return crossings_of({Planet::sun, degrees(-18), false}); }

Instant SkyDay::darkest() const {
  return nearest_minute(std::ranges::min(samples_of({Planet::sun, {}, false}), {}, &Sample::height).instant);
}

Instant noon_before(Instant instant, LonLat site) {
  const Instant noon = kSecondsPerDay / 2 - std::llround(in_degrees(site.lon) * 240);
  return instant - ((instant - noon) % kSecondsPerDay + kSecondsPerDay) % kSecondsPerDay;
}

Moment nightfall(const Site& site, Date date) {
  const auto at_hour = [&](int hour) { return site.zone.instants_of({date, hour * kSecondsPerHour}).before; };
  const SkyDay day(site.at, noon_before(at_hour(12) + kSecondsPerDay / 2, site.at));
  const Crossings twilight = day.twilight();
  if (twilight.sets) return {*twilight.sets, TimeRule::end_of_twilight};
  if (!twilight.starts_above) return {at_hour(18), TimeRule::dark_all_day};
  const Crossings sun = day.rising_and_setting(Planet::sun);
  return {day.darkest(),
          sun.starts_above && !sun.sets ? TimeRule::midnight_sun : TimeRule::twilight_all_night};
}

std::string stand_in_reason(const Moment& moment) {
  switch (moment.rule) {
    case TimeRule::twilight_all_night:
      return std::string(phrase("Twilight lasts all night, so the chart is for the darkest moment."));
    case TimeRule::midnight_sun:
      return std::string(phrase("The Sun does not set, so the chart is for the moment when it is lowest."));
    case TimeRule::dark_all_day:
      return std::string(
          phrase("It is dark all day, with no twilight, so the chart is for six in the evening."));
    case TimeRule::stated:
    case TimeRule::end_of_twilight:
      break;
  }
  return {};
}

}  // namespace stereoatlas
