#include "book/series/key_map.h"

#include <algorithm>

#include "book/plate_list.h"
#include "core/lists.h"
#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr double kAroundPanel = 6.8;  // in ems, for its name and coordinates
constexpr std::size_t kMostKeyStars = 1200;

// The count of columns with which the panels come out largest, and their millimeters for each unit.
std::pair<int, double> arrange_panels(const KeyMap& map, Size room, double around) {
  const int count = static_cast<int>(map.panels.size());
  std::pair best{1, 0.0};
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const double scale = std::min((room.width / columns - around) / map.bounds.width(),
                                  (room.height / rows - around) / map.bounds.height());
    if (scale > best.second) best = {columns, scale};
  }
  return best;
}

// Panels in rows, from the top of the page's body.
struct PanelGrid {
  Rect body;
  Size size;
  double around;
  int columns, count;

  int rows() const { return (count + columns - 1) / columns; }
  int in_last_row() const { return count - (rows() - 1) * columns; }
  double bottom() const { return body.top - (size.height + around) * rows(); }
  // A row of `in_row` panels stands in the middle.
  Rect panel(int row, int column, int in_row) const {
    return Rect::around({body.center().x + around / 8 + (size.width + around) * (column - (in_row - 1) / 2.0),
                         body.top - (size.height + around) * (row + 0.5)},
                        size);
  }
  // The place of the panels that the last row lacks, and all below it.
  Rect free_room() const {
    if (in_last_row() == columns) return {body.left, body.bottom, body.right, bottom()};
    const Rect first = panel(rows() - 1, in_last_row(), columns);
    return {first.left, body.bottom, body.right, first.top};
  }
};

// Empty if the room is too small for all the plates.
Box list_in(Size room, std::span<const PlateEntry> plates, std::span<const int> pages,
            const Typography& type) {
  const auto ems_in = [&](int columns) {
    return std::ceil(static_cast<double>(plates.size()) / columns) * type.em.value;
  };
  int count =
      ColumnGrid::fitting(Millimeters(room.width), kNarrowestListColumn * type.em, type.space.gutter).count;
  if (room.width < 0.7 * kNarrowestListColumn * type.em.value || ems_in(count) * kTightListLine > room.height)
    return {};
  while (count > 2 && ems_in(count - 1) * kUsualListLine < room.height) --count;
  return list_of_plates(plates, pages, count, Millimeters(room.height), type);
}

class PanelPainter {
 public:
  PanelPainter(Sheet& sheet, const KeyMap& map, const Rect& box, const Typography& type)
      : sheet_(sheet), map_(map), box_(box), type_(type), scale_(box.width() / map.bounds.width()) {}

  void paint(const KeyMap::Panel& panel, std::span<const int> pages) const {
    Drawing& drawing = sheet_.drawing;
    const double em = type_.em.value;
    drawing.add(stroked(rectangle(box_), type_.stroke(type_.colors.rule, 0.048)));
    for (const KeyMap::Cell& cell : panel.cells)
      drawing.add(
          Path{{rectangle(on_page(cell.box))}, type_.stroke(type_.colors.tint, 0.08), type_.colors.shade()});
    add_stars(panel.stars);
    for (const KeyMap::Cell& cell : panel.cells) add_number(cell, pages[cell.plates_ahead]);
    drawing.add(line_in({box_.left, box_.top, box_.right + 4 * em, box_.top + 2.4 * em},
                        with(type_.folio, Face::serif_italic), panel.name));
    for (const auto& [x, text] : map_.across)
      drawing.add(
          type_.fine_print.line(text, {on_page(PaperPoint{x, 0}).x, box_.bottom - 1.2 * em}, Align::center));
    for (const auto& [y, text] : map_.upward)
      drawing.add(type_.fine_print.line(
          text, {box_.left - 0.48 * em, on_page(PaperPoint{0, y}).y - 0.24 * em}, Align::right));
  }

 private:
  PaperPoint on_page(PaperPoint point) const {
    return box_.center() + (point - map_.bounds.center()) * scale_;
  }
  Rect on_page(const Rect& box) const {
    return Rect::around(on_page(box.center()), {box.width() * scale_, box.height() * scale_});
  }

  void add_stars(std::vector<KeyMap::Star> stars) const {
    for (KeyMap::Star& star : stars) star.magnitude = nan_last(star.magnitude);
    std::ranges::stable_sort(stars, {}, &KeyMap::Star::magnitude);
    stars.resize(std::min(stars.size(), kMostKeyStars));
    for (std::size_t rank = 0; rank < stars.size(); ++rank) {
      const double size =
          0.02 + 0.4 / std::sqrt(1 + 12.0 * static_cast<double>(rank) / static_cast<double>(stars.size()));
      sheet_.drawing.add(Dot{on_page(stars[rank].point), size * type_.em, type_.colors.quiet});
    }
  }

  void add_number(const KeyMap::Cell& cell, int page) const {
    const Rect box = on_page(cell.box);
    sheet_.links.push_back({box, page});
    const double em = type_.em.value, side = box.size().shorter();
    const Pen numeral = type_.pen(Face::serif, std::clamp(2.55 * side / em, 5.0, 15.0), type_.colors.accent);
    const bool has_page = side > 3.2 * em;
    const auto add = [&](const Pen& pen, const std::string& words, double rise) {
      Text text = line_in(box.moved({0, rise}), pen, words, Align::center);
      text.halo = Halo{type_.colors.shade(), 0.16 * type_.em};
      sheet_.drawing.add(std::move(text));
    };
    add(numeral, std::to_string(cell.plates_ahead + 1), has_page ? 0.22 * numeral.style.size.value : 0);
    if (has_page)
      add(type_.note,
          type_.language.say(box.width() > 5.2 * em ? phrase("page {page}") : phrase("p. {page}"), {page}),
          -0.1 * numeral.style.size.value - 0.9 * em);
  }

  Sheet& sheet_;
  const KeyMap& map_;
  Rect box_;
  const Typography& type_;
  double scale_;
};

}  // namespace

Sheet draw_key_map(const KeyMap& map, std::span<const PlateEntry> plates, std::span<const int> pages,
                   int page, const PlainPage& plain) {
  const Typography& type = plain.type;
  Sheet sheet = plain.sheet(page);
  sheet.bookmarks.push_back({map.title});
  Rect body = plain.body(page);
  take_top(sheet, body, titled_passage(map.title, map.caption, type, plain.width()).opening);

  const double around = kAroundPanel * type.em.value;
  const auto [columns, scale] = arrange_panels(map, body.size(), around);
  if (scale <= 0) {
    throw Error(map.location, "the series' key map does not fit on a page",
                "Use larger paper or a larger 'size', or set 'key_map: false'.");
  }
  const PanelGrid grid{body,
                       {map.bounds.width() * scale, map.bounds.height() * scale},
                       around,
                       columns,
                       static_cast<int>(map.panels.size())};
  std::size_t cells = 0;
  for (const KeyMap::Panel& panel : map.panels) cells += panel.cells.size();
  Rect room = grid.free_room();
  const double top = room.top;
  take_top(sheet, room, list_in(room.size(), plates.first(cells), pages, type));
  const bool has_list = room.top < top;
  for (int i = 0; i < grid.count; ++i) {
    const auto [row, column] = std::div(i, columns);
    const Rect place =
        grid.panel(row, column, row + 1 < grid.rows() || has_list ? columns : grid.in_last_row());
    PanelPainter(sheet, map, place, type).paint(map.panels[i], pages);
  }
  return sheet;
}

}  // namespace stereoatlas
