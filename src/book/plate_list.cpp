#include "book/plate_list.h"

#include "media/plate_batch.h"
#include "typeset/table.h"

namespace stereoatlas {

void paint_listed_title(Sheet& sheet, const Rect& place, const ListedTitle& line, const Typography& type) {
  const double end = place.right - type.space.gutter.value;
  const Text title = line_in({place.left, place.bottom, end, place.top}, line.pen, line.title);
  sheet.drawing.add(title);
  sheet.links.push_back({place, line.page});
  if (line.number)
    sheet.drawing.add(
        line.number->line(std::to_string(line.page), {place.right, title.origin.y}, Align::right));
  if (line.has_leader)
    add_leader(sheet.drawing, title.origin.x + title.line->width.value, end, title.origin.y, type);
}

Box list_of_plates(std::span<const PlateEntry> plates, std::span<const int> pages, int columns,
                   Millimeters room, const Typography& type) {
  const auto count = static_cast<std::size_t>(columns);
  const std::size_t rows =
      std::min((plates.size() + count - 1) / count,
               static_cast<std::size_t>(std::max(0.0, room / (kTightListLine * type.em))));
  if (rows == 0) return {};
  const Millimeters height = std::min(kUsualListLine * type.em, room / static_cast<double>(rows));
  const Pen pen = scaled(type.caption, std::min(1.0, 0.76 * height / type.caption.style.size));
  const std::size_t listed = std::min(plates.size(), rows * count);
  std::vector<Box> lines;
  for (std::size_t i = 0; i < listed; ++i) {
    const bool stands_for_rest = i + 1 == listed && listed < plates.size();
    const ListedTitle line{stands_for_rest ? "…" : title_of(plates[i]), pages[i], pen,
                           with(pen, type.colors.accent)};
    lines.push_back(box::frame(height, [line, &type](Sheet& sheet, const Rect& place) {
      paint_listed_title(sheet, place, line, type);
    }));
  }
  return box::columns(box::stack(std::move(lines)), columns, type.space.gutter);
}

}  // namespace stereoatlas
