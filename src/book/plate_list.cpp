#include "book/plate_list.h"

#include <algorithm>

#include "media/page/plate_page.h"
#include "typeset/lettering.h"

namespace stereoatlas {

Sheet list_of_plates(std::span<const PlateEntry> plates, std::span<const int> pages,
                     const ColumnGrid& columns, double room, const Typography& type) {
  Sheet list;
  const auto count = static_cast<std::size_t>(columns.count);
  const std::size_t rows = std::min((plates.size() + count - 1) / count,
                                    static_cast<std::size_t>(std::max(0.0, room) / kTightListLine));
  const std::size_t listed = std::min(plates.size(), rows * count);
  for (std::size_t i = 0; i < listed; ++i) {
    const double line = std::min(kUsualListLine, room / static_cast<double>(rows));
    Pen pen = type.caption;
    pen.style.size = std::min(points(9.5), Millimeters(line * 0.76));
    const auto [column, row] = std::div(static_cast<int>(i), static_cast<int>(rows));
    const double left = column * (columns.width + columns.gutter).value, right = left + columns.width.value;
    const double y = -line * row - 3.9;
    const bool stands_for_rest = i + 1 == listed && listed < plates.size();
    list.drawing.add(pen.fitted(stands_for_rest ? "…" : title_of(plates[i]), {left, y}, Align::left,
                                columns.width - 7_mm, points(6)));
    pen.color = type.palette.accent;
    list.drawing.add(pen.line(std::to_string(pages[i]), {right, y}, Align::right));
    list.links.push_back({{left, y - 0.25 * line, right, y + 0.75 * line}, pages[i]});
  }
  return list;
}

}  // namespace stereoatlas
