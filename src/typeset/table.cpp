#include "typeset/table.h"

#include <numeric>

#include "core/text/text.h"
#include "drawing/shapes.h"
#include "typeset/text.h"

namespace stereoatlas {
namespace {

// In ems.
constexpr double kWidestCell = 28, kNarrowestWords = 5, kMostBetweenColumns = 6.4;
// Only the longest texts are measured. A shorter one that is wider all the same shrinks to fit.
constexpr std::size_t kCellsMeasured = 24;
constexpr std::size_t kLeastRowsInColumn = 6;

std::string_view cell_text(const Table::Row& row, std::size_t column) {
  return column < row.cells.size() ? row.cells[column] : std::string_view();
}

Pen cell_pen(const TableStyle& style, Table::Emphasis emphasis) {
  if (emphasis == Table::Emphasis::quiet) return with(style.pen, style.type.colors.quiet);
  return emphasis == Table::Emphasis::bold ? with(style.pen, Face::sans_bold) : style.pen;
}

Pen head_pen(const TableStyle& style) {
  return style.is_note ? style.type.heading
                       : with(cell_pen(style, Table::Emphasis::quiet), Face::sans_italic);
}

std::vector<double> natural_widths(const Table& table, const TableStyle& style) {
  std::vector<double> widths;
  std::vector<std::string_view> texts;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    texts.clear();
    for (const Table::Row& row : table.rows) {
      if (row.wide_cell != i) texts.push_back(cell_text(row, i));
    }
    const auto measured = texts.begin() + static_cast<long>(std::min(texts.size(), kCellsMeasured));
    std::partial_sort(texts.begin(), measured, texts.end(), [](std::string_view a, std::string_view b) {
      return std::pair(a.size(), a) > std::pair(b.size(), b);
    });
    const Table::Column& column = table.columns[i];
    const Pen pen = cell_pen(style, column.emphasis);
    Millimeters width = head_pen(style).width(column.heading);
    for (auto text = texts.begin(); text != measured; ++text) width = std::max(width, pen.width(*text));
    widths.push_back(column.painted_width.value_or(std::min(width, kWidestCell * style.type.em)).value);
  }
  return widths;
}

double table_width(const std::vector<double>& widths, double gap, double padding) {
  return std::reduce(widths.begin(), widths.end()) + gap * (static_cast<double>(widths.size()) - 1) +
         2 * padding;
}

struct TableContent {
  Table table;
  TableStyle style;
  std::vector<double> widths;  // that its columns would like
};

// A table with its columns fixed for one width.
class SetTable {
 public:
  SetTable(std::shared_ptr<const TableContent> content, double room)
      : content_(std::move(content)),
        columns_(content_->table.columns),
        style_(content_->style),
        widths_(content_->widths) {
    if (style_.narrows_words && style_.least_scale < 1) narrow_words(room);
    scale_ = share_fitting(room);
    shrink(std::max(scale_, kSmallestType / style_.pen.style.size));
    // In the smallest type the gaps give way, then the words, and the figures last.
    const double gaps = static_cast<double>(widths_.size()) - 1;
    if (gaps > 0)
      gap_ =
          std::max(gap_ - std::max(0.0, width() - room) / gaps, std::min(gap_, style_.type.space.tiny.value));
    narrow_words(room);
    shrink(share_fitting(room));

    // The gaps share what is spare. If words give way, the first column of them takes most of it.
    const auto first =
        static_cast<std::size_t>(std::ranges::find_if(columns_, holds_words) - columns_.begin());
    const double spare = std::max(0.0, room - width());
    const double added =
        std::min(spare / std::max(1.0, gaps), style_.narrows_words ? style_.type.em.value : kInfinity);
    double x = padding_;
    for (std::size_t i = 0; i < widths_.size(); ++i) {
      if (i == first) widths_[i] += spare - added * gaps;
      lefts_.push_back(x);
      x += widths_[i] + gap_ + added;
    }
  }

  double scale() const { return scale_; }

  void paint_head(Sheet& sheet, Rect place) const {
    const Typography& type = style_.type;
    if (style_.is_note) {
      place = add_heading_rule(sheet, place, type);
    } else {
      place.bottom += type.space.tiny.value;
      sheet.drawing.add(Line{
          {place.left, place.bottom}, {place.right, place.bottom}, type.stroke(type.colors.quiet, 0.08)});
    }
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      Rect cell = cell_place(place, i);
      // The heading of a column of symbols stands over the words beside them too.
      if (i + 1 < columns_.size() && columns_[i].painted_width && columns_[i + 1].heading.empty())
        cell.right = cell_place(place, i + 1).right;
      if (!columns_[i].heading.empty())
        sheet.drawing.add(
            line_in(cell, scaled(head_pen(style_), scale_), columns_[i].heading, columns_[i].align));
    }
  }

  void paint_row(Sheet& sheet, std::size_t index, const Rect& place) const {
    const Table::Row& row = content_->table.rows[index];
    if (style_.is_shaded) shade_row(sheet.drawing, index, place, style_.type);
    double lent = 0;  // to the cell before
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      Rect cell = cell_place(place, i);
      cell.left += lent;
      if (row.wide_cell == i)
        cell = cell.united(cell_place(place, columns_[i].align == Align::left ? i + 1 : i - 1));
      lent = borrowed(row, i, cell.width());
      cell.right += lent;
      if (columns_[i].painted_width && row.paint) row.paint(sheet, cell);
      if (cell_text(row, i).empty()) continue;
      const Text text = line_in(cell, pen_of(row, i), cell_text(row, i), columns_[i].align);
      if (i == 0 && style_.has_leaders && !cell_text(row, 1).empty())
        add_leader(sheet.drawing, text.origin.x + text.line->width.value, cell.right, text.origin.y,
                   style_.type);
      sheet.drawing.add(text);
    }
  }

 private:
  static bool holds_words(const Table::Column& column) {
    return column.align == Align::left && !column.painted_width;
  }

  double width() const { return table_width(widths_, gap_, padding_); }

  // What the rows paint themselves does not shrink. It must be narrower than the room.
  double share_fitting(double room) const {
    double painted = 0;
    for (const Table::Column& column : columns_) painted += column.painted_width.value_or(0_mm).value;
    return width() > room ? std::max(0.0, room - painted) / (width() - painted) : 1;
  }

  void shrink(double share) {
    gap_ *= share;
    padding_ *= share;
    for (std::size_t i = 0; i < widths_.size(); ++i) widths_[i] *= columns_[i].painted_width ? 1 : share;
  }

  // Brings the widest columns of words down to one width, or to that of their headings.
  void narrow_words(double room) {
    std::vector<double> heading_widths;
    for (const Table::Column& column : columns_)
      heading_widths.push_back(scaled(head_pen(style_), scale_).width(column.heading).value);
    const double least = kNarrowestWords * style_.type.em.value, step = style_.type.space.tiny.value / 2;
    for (double most = kWidestCell * style_.type.em.value; most >= least && width() > room + 1e-6;
         most -= step) {
      for (std::size_t i = 0; i < widths_.size(); ++i) {
        if (holds_words(columns_[i])) widths_[i] = std::min(widths_[i], std::max(most, heading_widths[i]));
      }
    }
  }

  Rect cell_place(const Rect& row, std::size_t column) const {
    return {row.left + lefts_[column], row.bottom, row.left + lefts_[column] + widths_[column], row.top};
  }

  Pen pen_of(const Table::Row& row, std::size_t column) const {
    return scaled(cell_pen(style_, row.is_faint ? Table::Emphasis::quiet : columns_[column].emphasis),
                  scale_);
  }

  // Words that would be cut take the room that those beside them do not need. Negative if the next cell takes
  // it.
  double borrowed(const Table::Row& row, std::size_t column, double own) const {
    const std::size_t next = column + 1;
    if (!style_.narrows_words || next == columns_.size() || !holds_words(columns_[column]) ||
        !holds_words(columns_[next]))
      return 0;
    const auto least_width = [&](std::size_t i) {
      return scaled(pen_of(row, i), kMostShrinking).width(cell_text(row, i)).value;
    };
    const double natural = pen_of(row, column).width(cell_text(row, column)).value;
    if (natural <= own) {
      const bool next_fits = pen_of(row, next).width(cell_text(row, next)).value <= widths_[next];
      return next_fits ? 0 : -std::clamp(1.01 * least_width(next) - widths_[next], 0.0, own - natural);
    }
    const double wanted = cell_text(row, next).empty() ? natural : 1.01 * least_width(column);
    return std::max(0.0, std::min(wanted - own, widths_[next] - 1.01 * least_width(next)));
  }

  std::shared_ptr<const TableContent> content_;
  const std::vector<Table::Column>& columns_;
  const TableStyle& style_;
  std::vector<double> widths_, lefts_;
  double gap_ = style_.gap.value, padding_ = style_.padding.value;
  double scale_ = 1;  // of the type
};

Box table_box(TableContent whole) {
  return Box([content = std::make_shared<const TableContent>(std::move(whole))](
                 Millimeters width) -> std::optional<std::vector<Strip>> {
    const TableStyle& style = content->style;
    const auto set = std::make_shared<const SetTable>(content, width.value);
    if (set->scale() < style.least_scale) return std::nullopt;
    const auto head = std::make_shared<const Strip>(
        Strip{style.is_note ? heading_height(style.type) : style.row_height + style.type.space.tiny,
              [set](Sheet& sheet, const Rect& place) { set->paint_head(sheet, place); }, true});

    std::vector<Strip> strips{*head};
    for (std::size_t i = 0; i < content->table.rows.size(); ++i) {
      const Table::Row& row = content->table.rows[i];
      const Block heading = row.heading.measure(width).value();
      for (const Strip& strip : heading.strips) strips.push_back({strip.height, strip.paint, true, head});
      // The head keeps three rows with it.
      strips.push_back({style.row_height,
                        [set, i](Sheet& sheet, const Rect& place) { set->paint_row(sheet, i, place); },
                        row.keeps_next || i < 2, head});
    }
    strips.back().keeps_next = false;
    return strips;
  });
}

}  // namespace

TableStyle TableStyle::of_note(const Typography& type) {
  return {.type = type,
          .pen = type.note,
          .row_height = 1.22 * type.em,
          .gap = type.space.small,
          .is_note = true,
          .narrows_words = true};
}

TableStyle TableStyle::of_page(const Typography& type) {
  return {.type = type,
          .pen = type.pen(Face::sans, 7.2, type.colors.ink),
          .row_height = 1.5 * type.em,
          .padding = type.em / 2,
          .gap = type.em,
          .is_shaded = true};
}

Box box::table(Table content, const TableStyle& style) {
  for (Table::Column& column : content.columns) {
    if (style.is_note && !column.keeps_case) column.heading = to_upper(column.heading);
  }
  std::vector<double> widths = natural_widths(content, style);
  return table_box({std::move(content), style, std::move(widths)});
}

Passage table_passage(const std::string& title, const std::string& caption, Table table,
                      const Typography& type, Millimeters room) {
  const TableStyle style = TableStyle::of_page(type);
  std::vector<double> widths = natural_widths(table, style);
  const Millimeters natural(table_width(widths, style.gap.value, style.padding.value)),
      gutter = type.space.gutter;
  const auto most = static_cast<int>(std::max<std::size_t>(1, table.rows.size() / kLeastRowsInColumn));

  Passage passage = titled_passage(title, caption, type, room, true);
  passage.columns =
      ColumnGrid::across(room, std::min(most, ColumnGrid::fitting(room, natural, gutter).count), gutter);
  // Columns that stand too far apart are hard to read across.
  if (passage.columns.count == 1)
    passage.columns.width =
        std::min(room, natural + kMostBetweenColumns * type.em * static_cast<double>(widths.size()));
  passage.body = table_box({std::move(table), style, std::move(widths)});
  return passage;
}

void shade_row(Drawing& drawing, std::size_t row, const Rect& place, const Typography& type) {
  if (row % 2 == 1) drawing.add(filled(rectangle(place), type.colors.shade()));
}

void add_leader(Drawing& drawing, double left, double right, double baseline, const Typography& type) {
  const Millimeters dot = std::max(type.em / 11, type.colors.finest_dot);
  const double y = baseline + dot.value / 2, end = left + type.space.small.value;
  if (right - end > type.space.small.value)
    drawing.add(Line{{right, y}, {end, y}, {type.colors.quiet, dot, dot / 10, type.space.small}});
}

}  // namespace stereoatlas
