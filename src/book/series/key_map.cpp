#include "book/series/key_map.h"

#include <algorithm>

#include "book/plate_list.h"
#include "core/lists.h"
#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr Size kAroundPanel{17, 17};  // for its name and coordinates
constexpr std::size_t kMostKeyStars = 1200;

// The count of columns with which the panels come out largest, and their millimeters for each unit.
std::pair<int, double> arrange_panels(const KeyMap& map, Size room) {
  const int count = static_cast<int>(map.panels.size());
  std::pair best{1, 0.0};
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const double scale = std::min((room.width / columns - kAroundPanel.width) / map.bounds.width(),
                                  (room.height / rows - kAroundPanel.height) / map.bounds.height());
    if (scale > best.second) best = {columns, scale};
  }
  return best;
}

// Panels in rows, from the top of the page's body.
struct PanelGrid {
  Rect body;
  Size size;
  int columns, count;

  int rows() const { return (count + columns - 1) / columns; }
  int in_last_row() const { return count - (rows() - 1) * columns; }
  double bottom() const { return body.top - (size.height + kAroundPanel.height) * rows(); }
  // A row of `in_row` panels stands in the middle.
  Rect panel(int row, int column, int in_row) const {
    return Rect::around(
        {body.center().x + 2 + (size.width + kAroundPanel.width) * (column - (in_row - 1) / 2.0),
         body.top - (size.height + kAroundPanel.height) * (row + 0.5)},
        size);
  }
  // The place of the panels that the last row lacks, and all below it.
  Rect free_room() const {
    if (in_last_row() == columns) return {body.left, body.bottom, body.right, bottom() - 2};
    const Rect first = panel(rows() - 1, in_last_row(), columns);
    return {first.left, body.bottom, body.right, first.top + 1};
  }
};

double lines_of(std::size_t plates, int columns) { return std::ceil(static_cast<double>(plates) / columns); }

// Nothing if the list does not fit.
std::optional<ColumnGrid> list_columns(std::size_t plates, Size room) {
  int count = ColumnGrid::fitting(Millimeters(room.width), kNarrowestListColumn).count;
  if (room.width < 0.7 * kNarrowestListColumn.value || lines_of(plates, count) * kTightListLine > room.height)
    return {};
  while (count > 2 && lines_of(plates, count - 1) * kUsualListLine < room.height) --count;
  return ColumnGrid::across(Millimeters(room.width), count);
}

class PanelPainter {
 public:
  PanelPainter(Sheet& sheet, const KeyMap& map, const Rect& box, const Typography& type)
      : sheet_(sheet), map_(map), box_(box), type_(type), scale_(box.width() / map.bounds.width()) {}

  void paint(const KeyMap::Panel& panel, std::span<const int> pages) const {
    Drawing& drawing = sheet_.drawing;
    const Palette& palette = type_.palette;
    drawing.add(stroked(rectangle(box_), {palette.grid, 0.12_mm}));
    for (const KeyMap::Cell& cell : panel.cells)
      drawing.add(Path{{rectangle(on_page(cell.box))}, Stroke{palette.link, 0.2_mm}, tint()});
    add_stars(panel.stars);
    for (const KeyMap::Cell& cell : panel.cells) add_number(cell, pages[cell.plates_ahead]);
    drawing.add(name_pen().fitted(panel.name, {box_.left, box_.top + 2}, Align::left,
                                  Millimeters(box_.width() + 10), points(5)));
    for (const auto& [x, text] : map_.across)
      drawing.add(type_.fine_print.line(text, {on_page(PaperPoint{x, 0}).x, box_.bottom - 3}, Align::center));
    for (const auto& [y, text] : map_.upward)
      drawing.add(
          type_.fine_print.line(text, {box_.left - 1.2, on_page(PaperPoint{0, y}).y - 0.6}, Align::right));
  }

 private:
  Color tint() const { return mix(type_.palette.ground, type_.palette.link, 0.08); }
  Pen name_pen() const { return {type_.note.fonts, {Face::serif_italic, points(9.5)}, type_.palette.ink}; }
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
          0.25 + 1.0 / std::sqrt(1 + 12.0 * static_cast<double>(rank) / static_cast<double>(stars.size()));
      sheet_.drawing.add(Dot{on_page(stars[rank].point), Millimeters(size - 0.2), type_.palette.quiet});
    }
  }

  void add_number(const KeyMap::Cell& cell, int page) const {
    const Rect box = on_page(cell.box);
    sheet_.links.push_back({box, page});
    const Millimeters size = std::clamp(Millimeters(box.size().shorter() * 0.36), points(5), points(15));
    const bool has_page = box.size().shorter() > 8;
    const auto add = [&](const Pen& pen, const std::string& words, double rise) {
      Text text =
          pen.fitted(words, box.center() + Vec2{0, rise}, Align::center, Millimeters(box.width()), points(5));
      text.halo = Halo{tint(), 0.4_mm};
      sheet_.drawing.add(std::move(text));
    };
    add({type_.note.fonts, {Face::serif, size}, type_.palette.accent}, std::to_string(cell.plates_ahead + 1),
        has_page ? -0.1 * size.value : -0.35 * size.value);
    if (has_page)
      add(type_.note,
          type_.language.say(box.width() > 13 ? phrase("page {page}") : phrase("p. {page}"), {page}),
          -0.1 * size.value - 3);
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
  Sheet sheet;
  Rect body{0, -plain.room().height, plain.room().width, 0};
  const Strip opening = titled_passage(map.title, map.caption, plain.type, Millimeters(body.width())).opening;
  opening.draw(sheet, {body.left, body.top});
  body.top -= opening.height.value;

  const auto [columns, scale] = arrange_panels(map, body.size());
  if (scale <= 0) {
    throw Error(map.location, "the series' key map does not fit on a page",
                "Use larger paper or a larger 'size', or set 'key_map: false'.");
  }
  const PanelGrid grid{body,
                       {map.bounds.width() * scale, map.bounds.height() * scale},
                       columns,
                       static_cast<int>(map.panels.size())};
  std::size_t cells = 0;
  for (const KeyMap::Panel& panel : map.panels) cells += panel.cells.size();
  const Rect room = grid.free_room();
  const std::optional<ColumnGrid> list = list_columns(cells, room.size());
  const double lowest =
      std::min(grid.bottom(), list ? room.top - lines_of(cells, list->count) * kUsualListLine : body.top);
  // The rows share the spare height, and a list below them counts as one.
  const double rows = grid.rows() + (list && grid.in_last_row() == columns ? 0.6 : 0);
  const double gap = std::max(0.0, lowest - body.bottom) / (rows + 1);
  if (list) {
    place_with_links(sheet, list_of_plates(plates.first(cells), pages, *list, room.height(), plain.type),
                     Affine::origin_at({room.left, room.top - gap * rows}));
  }
  for (int i = 0; i < grid.count; ++i) {
    const auto [row, column] = std::div(i, columns);
    const Rect box = grid.panel(row, column, row + 1 < grid.rows() || list ? columns : grid.in_last_row());
    PanelPainter(sheet, map, box.moved({0, -gap * (row + 1)}), plain.type).paint(map.panels[i], pages);
  }
  Sheet whole = plain.sheet(page);
  whole.bookmarks.push_back({map.title});
  place_with_links(whole, std::move(sheet), plain.sheet_from_room(page));
  return whole;
}

}  // namespace stereoatlas
