#pragma once

#include "typeset/flow.h"

namespace stereoatlas {

inline constexpr Millimeters kTableRowHeight = 3.75_mm;

struct Table {
  struct Column {
    std::string heading;
    Align align = Align::left;
    bool is_key = false;  // set in bold
  };

  std::string title, caption;
  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows;  // each has a cell for every column
};

// A narrow table runs in several columns side by side. One too wide for the room is set in smaller type.
Passage set_table(Table table, const Typography& type, Millimeters room);

// Whatever is set like a table shares these.
Pen table_pen(const Typography& type, Face face = Face::sans);
// A tint behind every second row.
void shade_row(Drawing& drawing, std::size_t row, const Rect& box, const Typography& type);

}  // namespace stereoatlas
