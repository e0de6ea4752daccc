#include "book/matter/cover_parts.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "layout/frames.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"
#include "plate/draw_picture.h"

namespace stereoatlas {

const PlateEntry& cover_plate(const Located<int>& number, std::span<const PlateEntry> plates) {
  if (number.value <= std::ssize(plates)) return plates[number.value - 1];
  throw Error(
      number.location,
      fmt::format("there is no plate {}: the book has {}", number.value, count_of(plates.size(), "plate")),
      "Plates count from 1, and each plate of a series counts.");
}

PlateEntry as_cover_picture(const PlateEntry& source, ThemeName theme) {
  constexpr int kMostLabels = 14;
  PlateEntry entry{.title = source.title, .plate = source.plate};
  entry.plate.style.theme = theme;
  entry.plate.labels.max = std::min(entry.plate.labels.max.value_or(kMostLabels), kMostLabels);
  entry.furniture.border = entry.plate.on_sky();
  return entry;
}

void add_flat_picture(Drawing& drawing, const PlateEntry& entry, const Rect& room,
                      const BookSources& sources) {
  const PlateScene plate = scene_of(entry, sources);
  const Size frame = frame_size({}, room.size(), plate.aspect(room.height() > room.width()));
  drawing.place(draw_picture(plate, key_chart_medium(entry, frame, sources.fonts)).left,
                Affine::origin_at(room.center()));
}

Typography cover_type(const PlateEntry& picture, Size page, const FontSet& fonts) {
  return typography_for(fonts, page_palette(picture), page.shorter() / PaperOptions().size.width);
}

Pen cover_pen(const Typography& type, Face face, double size, const Color& color, double least,
              double tracking) {
  return type.pen(face, std::max(size, least / type.scale), color, tracking);
}

Box title_rule(const Typography& type) {
  return box::frame(3.6 * type.em, [em = type.em.value, stroke = type.stroke(type.colors.accent, 0.16)](
                                       Sheet& sheet, const Rect& place) {
    const PaperPoint middle{place.center().x, place.top - 1.2 * em};
    sheet.drawing.add(Line{middle - Vec2{4.8 * em, 0}, middle + Vec2{4.8 * em, 0}, stroke});
  });
}

}  // namespace stereoatlas
