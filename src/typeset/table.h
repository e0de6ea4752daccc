#pragma once

#include <optional>
#include <string>
#include <vector>

#include "typeset/passage.h"

namespace stereoatlas {

struct Table {
  enum class Emphasis { none, bold, quiet };
  struct Column {
    std::string heading;
    Align align = Align::left;
    Emphasis emphasis = Emphasis::none;
    // For the one column that the rows paint themselves, such as that of a key's symbols.
    std::optional<Millimeters> painted_width;
    bool keeps_case = false;  // of its heading among the notes, as a unit must
  };
  struct Row {
    std::vector<std::string> cells;  // any that are missing at the end are empty
    PaintInto paint;                 // its cell of the painted column
    bool is_faint = false;           // all of it is quiet
    bool keeps_next = false;
    std::optional<std::size_t> wide_cell;  // runs on into the empty cell on its unaligned side
    Box heading;                           // of the group of rows that it starts
  };

  std::vector<Column> columns;
  std::vector<Row> rows;
};

struct TableStyle {
  // Among a plate's notes: close, with the last columns at the right edge.
  static TableStyle of_note(const Typography& type);
  // On pages of its own: shaded, with the columns evenly apart.
  static TableStyle of_page(const Typography& type);

  Typography type;
  Pen pen;
  Millimeters row_height, padding, gap;  // the padding is at the table's two sides
  bool is_note = false;
  bool is_shaded = false;
  bool has_leaders = false;  // dots take the eye from the first column to the second
  // Whether its widest columns of words give way first, if it is too wide. Then all of its type shrinks.
  bool narrows_words = false;
  double least_scale = 0;  // if it must shrink further, it does not fit
};

namespace box {

// Each column is as wide as its heading and its cells need, and no cell can reach into another. A cell that
// its column is too narrow for is shrunk and then cut. The head is repeated in each column that the rows
// reach.
Box table(Table content, const TableStyle& style);

}  // namespace box

// A narrow table runs in several columns side by side.
Passage table_passage(const std::string& title, const std::string& caption, Table table,
                      const Typography& type, Millimeters room);

// A tint behind every second row.
void shade_row(Drawing& drawing, std::size_t row, const Rect& place, const Typography& type);
// Dots on a baseline. They are set from the right, so that those of all rows stand in columns.
void add_leader(Drawing& drawing, double left, double right, double baseline, const Typography& type);

}  // namespace stereoatlas
