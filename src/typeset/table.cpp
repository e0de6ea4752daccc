#include "typeset/table.h"

#include <algorithm>
#include <numeric>

#include "drawing/shapes.h"

namespace stereoatlas {
namespace {

constexpr double kCellPadding = 1.3;
constexpr double kWidestCell = 70;
constexpr std::size_t kCellsMeasured = 24;
constexpr std::size_t kLeastRowsInColumn = 6;

// Only the longest texts are measured. A shorter one that is wider all the same shrinks to fit.
double natural_width(const Table& table, std::size_t column, const Typography& type) {
  std::vector<std::string_view> texts;
  texts.reserve(table.rows.size());
  for (const auto& row : table.rows) texts.emplace_back(row[column]);
  const auto measured = texts.begin() + static_cast<long>(std::min(texts.size(), kCellsMeasured));
  std::partial_sort(texts.begin(), measured, texts.end(), [](std::string_view a, std::string_view b) {
    return std::pair(a.size(), a) > std::pair(b.size(), b);
  });
  const Pen pen = table_pen(type, table.columns[column].is_key ? Face::sans_bold : Face::sans);
  Millimeters width = table_pen(type, Face::sans_italic).width(table.columns[column].heading);
  for (auto text = texts.begin(); text != measured; ++text) width = std::max(width, pen.width(*text));
  return std::min(width.value, kWidestCell) + 2 * kCellPadding;
}

class SetTable {
 public:
  SetTable(Table table, const Typography& type, Millimeters room) : table_(std::move(table)), type_(type) {
    for (std::size_t i = 0; i < table_.columns.size(); ++i) widths_.push_back(natural_width(table_, i, type));
    const double natural = std::reduce(widths_.begin(), widths_.end());
    const auto most = static_cast<int>(std::max<std::size_t>(1, table_.rows.size() / kLeastRowsInColumn));
    grid_ = ColumnGrid::across(room, std::min(most, ColumnGrid::fitting(room, Millimeters(natural)).count));
    // Columns that stand too far apart are hard to read across.
    const auto count = static_cast<double>(widths_.size());
    if (grid_.count == 1) grid_.width = std::min(grid_.width, Millimeters(natural + 16 * count));
    scale_ = std::min(1.0, grid_.width.value / natural);
    for (double& width : widths_) width *= scale_;
    spare_ = std::max(0.0, grid_.width.value - natural) / std::max(1.0, count - 1);
  }

  const ColumnGrid& grid() const { return grid_; }

  void draw_head(Drawing& drawing, PaperPoint corner) const {
    const Pen pen = table_pen(type_, Face::sans_italic);
    for (std::size_t i = 0; i < widths_.size(); ++i)
      draw_cell(drawing, pen, table_.columns[i].heading, i, corner);
    const double y = corner.y - kTableRowHeight.value;
    drawing.add(Line{{corner.x, y}, {corner.x + grid_.width.value, y}, {type_.palette.quiet, 0.2_mm}});
  }

  void draw_row(Drawing& drawing, std::size_t row, PaperPoint corner) const {
    shade_row(drawing, row,
              {corner.x, corner.y - kTableRowHeight.value, corner.x + grid_.width.value, corner.y}, type_);
    for (std::size_t i = 0; i < widths_.size(); ++i) {
      draw_cell(drawing, table_pen(type_, table_.columns[i].is_key ? Face::sans_bold : Face::sans),
                table_.rows[row][i], i, corner);
    }
  }

 private:
  void draw_cell(Drawing& drawing, Pen pen, const std::string& text, std::size_t column,
                 PaperPoint corner) const {
    if (text.empty()) return;
    pen.style.size = std::max(pen.style.size * scale_, points(5));
    const Align align = table_.columns[column].align;
    double x = corner.x + kCellPadding * scale_;
    for (std::size_t i = 0; i < column; ++i) x += widths_[i] + spare_;
    const double room = widths_[column] - 2 * kCellPadding * scale_;
    x += align == Align::left ? 0 : align == Align::center ? room / 2 : room;
    drawing.add(pen.fitted(text, {x, corner.y - 0.73 * kTableRowHeight.value}, align,
                           Millimeters(room + kCellPadding * scale_), points(5)));
  }

  Table table_;
  Typography type_;
  ColumnGrid grid_;
  std::vector<double> widths_;
  double scale_ = 1, spare_ = 0;
};

}  // namespace

Pen table_pen(const Typography& type, Face face) {
  return {type.note.fonts,
          {face, points(7.2)},
          face == Face::sans_italic ? type.palette.quiet : type.palette.ink};
}

void shade_row(Drawing& drawing, std::size_t row, const Rect& box, const Typography& type) {
  if (row % 2 == 1) drawing.add(filled(rectangle(box), mix(type.palette.ground, type.palette.link, 0.08)));
}

Passage set_table(Table table, const Typography& type, Millimeters room) {
  Passage passage = titled_passage(table.title, table.caption, type, room, true);
  const std::size_t count = table.rows.size();
  const auto set = std::make_shared<const SetTable>(std::move(table), type, room);
  passage.columns = set->grid();
  passage.column_head = {kTableRowHeight + 0.4_mm,
                         [set](Sheet& sheet, PaperPoint corner) { set->draw_head(sheet.drawing, corner); }};
  for (std::size_t row = 0; row < count; ++row) {
    passage.strips.push_back(
        {kTableRowHeight,
         [set, row](Sheet& sheet, PaperPoint corner) { set->draw_row(sheet.drawing, row, corner); }, false,
         kTableRowHeight * 0.22});
  }
  return passage;
}

}  // namespace stereoatlas
