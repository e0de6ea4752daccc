#include <fmt/core.h>

#include <cstdlib>

#include "drawing/shapes.h"
#include "layers/bodies/planet_symbols.h"
#include "media/medium_for.h"
#include "media/notes/notes.h"
#include "render/paint/paint_symbol.h"

namespace stereoatlas {
namespace {

// In ems. Every month takes as much, so that the pages of a year are alike.
constexpr double kCalendarHeight = 15.6, kWeekdaysHeight = 1.28;

void paint_month(Drawing& drawing, const Rect& place, const Site& site, const Date& own,
                 const Typography& type, const Palette& palette) {
  const Date first{own.year, own.month, 1};
  const int blanks = days_since_monday(first), days = days_later(months_later(first, 1), -1).day;
  const int weeks = (blanks + days + 6) / 7;
  const double top = place.top - kWeekdaysHeight * type.em.value;
  const Size cell{place.width() / 7, (top - place.bottom) / weeks};
  for (int column = 0; column < 7; ++column) {
    drawing.add(
        line_in(hanging_from({place.left + cell.width * column, place.top}, {cell.width, type.em.value}),
                type.fine_print, weekday_abbreviation(column, type.language), Align::center));
  }
  for (int day = 1; day <= days; ++day) {
    const auto [week, column] = std::div(blanks + day - 1, 7);
    const Rect square = hanging_from({place.left + cell.width * column, top - cell.height * week}, cell);
    Pen pen = column == 6 ? with(type.note, type.colors.accent) : type.note;
    if (day == own.day) {
      drawing.add(filled(rectangle(square, type.em / 3), type.colors.shade(0.2)));
      pen.style.face = Face::sans_bold;
    }
    drawing.add(line_in(square.moved({0, 0.22 * cell.height}), pen, std::to_string(day), Align::center));
    const Instant evening = site.zone.instants_of({{own.year, own.month, day}, 21 * kSecondsPerHour}).before;
    Symbol moon = upright_symbol(planet_place(Planet::moon, LocalSky(site.at, static_cast<double>(evening))),
                                 site, 1, palette);
    moon.diameter = Millimeters(0.36 * cell.height);
    paint_symbol(drawing, square.center() - Vec2{0, 0.21 * cell.height}, moon, palette);
  }
}

}  // namespace

// The month of a chart from a site, week by week, with the Moon of each evening.
PageNote calendar_note(const NoteSubject& subject) {
  const std::optional<HorizonOptions>& horizon = subject.entry.plate.horizon;
  if (!subject.entry.furniture.calendar || !horizon || !horizon->site || !horizon->moment) return {};
  const Typography& type = subject.type;
  const Site& site = *horizon->site;
  const Date own = site.zone.local(horizon->moment->instant).date;
  return {box::headed(
      type, fmt::format("{} {}", month_name(own.month, type.language), own.year),
      box::frame(kCalendarHeight * type.em, [subject, &site, own](Sheet& sheet, const Rect& place) {
        paint_month(sheet.drawing, place, site, own, subject.type, page_palette(subject.entry));
      }))};
}

}  // namespace stereoatlas
