#include "book/matter/cover_parts.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "layout/frames.h"
#include "media/medium_for.h"
#include "media/plate_batch.h"
#include "plate/picture.h"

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
  entry.furniture.border = entry.plate.view->conventions().has_edge;
  return entry;
}

void add_flat_picture(Drawing& drawing, const PlateEntry& entry, const Rect& room,
                      const BookSources& sources) {
  const PlateScene plate = scene_of(entry, sources);
  const Size frame = frame_size({}, room.size(), plate.viewpoint->aspect(room.height() > room.width()));
  drawing.place(draw_picture(plate, key_chart_medium(entry, frame, sources.fonts)).left,
                Affine::origin_at(room.center()));
}

void add_display_lines(Block& block, Pen pen, std::string_view text, Millimeters room) {
  while (pen.wrap(text, room).size() > 3 && pen.style.size > points(7))
    pen.style.size = pen.style.size * 0.85;
  const std::size_t count = pen.wrap(text, room).size();
  while (count > 1 && pen.wrap(text, room * 0.93).size() == count) room = room * 0.93;
  for (const std::string& line : pen.wrap(text, room)) {
    block.drawing.add(pen.line(line, {0, -(block.height + pen.style.size * 0.85).value}, Align::center));
    block.height += pen.style.size * 1.2;
  }
}

}  // namespace stereoatlas
