#include "media/notes/almanac_note.h"

#include <fmt/core.h>

#include "core/text/text.h"
#include "plate/horizon/compass.h"
#include "plate/horizon/horizon_view.h"
#include "plate/horizon/horizon_viewpoint.h"
#include "plate/horizon/planet_symbols.h"
#include "typeset/lettering.h"

namespace stereoatlas {
namespace {

constexpr double kAlmanacRow = 3.05;

// A chart of the night takes the times from noon to noon, and one of the day those of its own date.
Instant almanac_start(const Site& site, Instant instant) {
  const Instant noon = noon_before(instant, site.at);
  const Instant hours = (instant - noon) / kSecondsPerHour;
  if (hours < 3) return noon - kSecondsPerDay / 2;
  return hours >= 21 ? noon + kSecondsPerDay / 2 : noon;
}

class Almanac {
 public:
  Almanac(const HorizonViewpoint& viewpoint, const Typography& type, Millimeters width)
      : site_(viewpoint.site()),
        sky_(viewpoint.sky()),
        type_(type),
        start_(on_the_hour(almanac_start(site_, viewpoint.moment().instant))),
        day_(site_.at, start_),
        // A narrow note keeps the times, and does without the rest.
        is_wide_(width >= 44_mm),
        rises_(width.value * (is_wide_ ? 0.46 : 0.72)),
        sets_(width.value * (is_wide_ ? 0.62 : 1)),
        place_(width.value * 0.87),
        width_(width.value) {}

  void add_headings(Block& block) const {
    const auto add = [&](std::string_view text, double x) {
      block.drawing.add(type_.heading.line(to_upper(text), {x, -1.6}, Align::right));
    };
    add(language().say("Rises"), rises_);
    add(language().say("Sets"), sets_);
    if (!is_wide_) return;
    add(language().say("Place|in the sky"), place_);
    add(language().say("Mag|on a card"), width_);
  }

  void add_row(Block& block, Planet planet) const {
    const PlanetPlace place = planet_place(planet, sky_.local);
    const AltAz at = alt_az_of(sky_.seen(place.direction));
    const bool is_up = at.alt >= Angle();
    Pen pen = type_.note;
    if (!is_up) pen.color = type_.palette.quiet;
    const double y = -block.height.value - 2.15;
    const auto add = [&](std::string_view text, double x) {
      block.drawing.add(pen.line(text, {x, y}, Align::right));
    };

    Symbol symbol = upright_symbol(place, site_, 0.62, type_.palette);
    symbol.diameter = std::min(symbol.diameter, planet == Planet::moon ? 2.4_mm : 2.9_mm);

    paint_disc(block.drawing, {1.4, y + 0.85}, symbol, type_.palette);
    Pen name = pen;
    if (is_up) name.style.face = Face::sans_bold;
    block.drawing.add(name.fitted(language().name(NameOf::star, name_of(planet)), {3.7, y}, Align::left,
                                  Millimeters(rises_ - 10.5), kSmallestType));

    const Crossings times = day_.rising_and_setting(planet);
    if (times.rises || times.sets) {
      add(times.rises ? clock_at(*times.rises) : "–", rises_);
      add(times.sets ? clock_at(*times.sets) : "–", sets_);
    } else {
      add(times.starts_above ? language().say("always up") : language().say("never up"), sets_);
    }
    if (is_wide_ && is_up)
      add(fmt::format("{} {:.0f}°", compass_letters(at.az, language()), in_degrees(at.alt)), place_);
    if (is_wide_ && planet != Planet::sun && planet != Planet::moon)
      add(language().fixed(place.magnitude, 1), width_);
    block.height += Millimeters(kAlmanacRow);
  }

  std::string moon_words() const {
    const PlanetPlace moon = planet_place(Planet::moon, sky_.local);
    const auto percent = static_cast<int>(std::lround(100 * moon.lit));
    if (percent == 0) return language().say("The Moon is new.");
    if (percent == 100) return language().say("The Moon is full.");
    return moon.is_waxing ? language().say("The Moon is waxing, and {percent}% lit.", {percent})
                          : language().say("The Moon is waning, and {percent}% lit.", {percent});
  }

  std::string night_words() const {
    const Crossings twilight = day_.twilight();
    if (twilight.sets && twilight.rises)
      return language().say("Fully dark from {start} to {end}.",
                            {clock_at(*twilight.sets), clock_at(*twilight.rises)});
    if (twilight.sets) return language().say("Fully dark from {start}.", {clock_at(*twilight.sets)});
    if (twilight.rises) return language().say("Fully dark until {end}.", {clock_at(*twilight.rises)});
    return twilight.starts_above ? language().say("It does not get fully dark.")
                                 : language().say("It is fully dark all day.");
  }

  std::string span_words() const {
    const LocalTime start = site_.zone.local(start_);
    const std::string first = clock_name(site_.zone.abbreviation_at(start_), language()),
                      last = clock_name(site_.zone.abbreviation_at(start_ + kSecondsPerDay), language());
    const std::string zone =
        first == last ? first : language().say("{zone}, then {other_zone}", {first, last});
    return language().say("For 24 hours from {time} on {date} ({zone}).",
                          {clock_text(start.seconds), day_text(start.date, language()), zone});
  }

 private:
  // The clock's own noon or midnight, where that is near the Sun's.
  Instant on_the_hour(Instant instant) const {
    const int seconds = site_.zone.local(instant).seconds;
    const int past_twelve = (seconds + 6 * kSecondsPerHour) % (12 * kSecondsPerHour) - 6 * kSecondsPerHour;
    return instant - (std::abs(past_twelve) < 3 * kSecondsPerHour ? past_twelve : seconds % kSecondsPerHour);
  }

  const Language& language() const { return type_.language; }

  std::string clock_at(Instant instant) const {
    return clock_text(site_.zone.local(instant).seconds / 60 * 60);
  }

  const Site& site_;
  const SeenSky& sky_;
  const Typography& type_;
  Instant start_;
  SkyDay day_;
  bool is_wide_;
  double rises_, sets_, place_, width_;  // where the columns end
};

}  // namespace

bool has_almanac(const PlateEntry& entry) {
  const auto* view = entry.plate.view_as<HorizonView>();
  return entry.furniture.almanac && view != nullptr && view->horizon.planets;
}

Block almanac_note(const PlateScene& plate, const Typography& type, Millimeters width) {
  const Almanac almanac(dynamic_cast<const HorizonViewpoint&>(*plate.viewpoint), type, width);
  Block block = headed_block(type, type.language.say("Planets"), width);
  almanac.add_headings(block);
  for (const PlanetRow& row : kPlanets) almanac.add_row(block, row.value);
  block.height += 0.6_mm;
  add_paragraph(block, type.note, almanac.moon_words(), width);
  add_paragraph(block, type.note, almanac.night_words(), width);
  block.height += 0.4_mm;
  add_paragraph(block, type.fine_print, almanac.span_words(), width);
  return block;
}

}  // namespace stereoatlas
