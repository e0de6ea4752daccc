#include "media/notes/calendar_note.h"

#include <fmt/core.h>

#include <cstdlib>

#include "drawing/shapes.h"
#include "plate/horizon/horizon_view.h"
#include "plate/horizon/planet_symbols.h"

namespace stereoatlas {

bool has_calendar(const PlateEntry& entry) {
  const auto* view = entry.plate.view_as<HorizonView>();
  return entry.furniture.calendar && view != nullptr && view->horizon.site && view->horizon.moment;
}

Block calendar_note(const PlateEntry& entry, const Typography& type, Millimeters width) {
  constexpr double kNamesHeight = 3.2;
  const HorizonOptions& horizon = entry.plate.view_as<HorizonView>()->horizon;
  const Site& site = horizon.site.value();
  const Date own = site.zone.local(horizon.moment.value().instant).date, first{own.year, own.month, 1};
  const int blanks = days_since_monday(first), days = days_later(months_later(first, 1), -1).day;
  const int weeks = (blanks + days + 6) / 7;
  const Size cell{width.value / 7, (kCalendarHeight - kNamesHeight) / weeks};

  Block block =
      headed_block(type, fmt::format("{} {}", month_name(own.month, type.language), own.year), width);
  const double top = -block.height.value - kNamesHeight;
  for (int column = 0; column < 7; ++column)
    block.drawing.add(type.fine_print.line(weekday_abbreviation(column, type.language),
                                           {cell.width * (column + 0.5), top + 1.3}, Align::center));
  for (int day = 1; day <= days; ++day) {
    const auto [week, column] = std::div(blanks + day - 1, 7);
    const PaperPoint middle{cell.width * (column + 0.5), top - cell.height * (week + 0.5)};
    Pen pen = type.note;
    if (day == own.day) {
      const Color tint = mix(type.palette.ground, type.palette.link, 0.2);
      block.drawing.add(filled(rectangle(Rect::around(middle, cell), 0.8_mm), tint));
      pen.style.face = Face::sans_bold;
    }
    if (column == 6) pen.color = type.palette.accent;
    block.drawing.add(
        pen.line(std::to_string(day), middle + Vec2{0, 0.13 * cell.height - 0.2}, Align::center));

    const Instant evening = site.zone.instants_of({{own.year, own.month, day}, 21 * kSecondsPerHour}).before;
    Symbol moon = upright_symbol(planet_place(Planet::moon, LocalSky(site.at, static_cast<double>(evening))),
                                 site, 1, type.palette);
    moon.diameter = Millimeters(0.36 * cell.height);
    paint_disc(block.drawing, middle - Vec2{0, 0.21 * cell.height}, moon, type.palette);
  }
  block.height += Millimeters(kCalendarHeight);
  return block;
}

}  // namespace stereoatlas
