#pragma once

#include <functional>
#include <span>
#include <vector>

#include "typeset/box.h"

namespace stereoatlas {

inline std::size_t painted_among(std::span<const Strip> strips) {
  return std::ranges::count_if(strips, [](const Strip& strip) { return bool(strip.paint); });
}

// Strips run down columns, in order. It refers to the strips, which must outlive it.
struct Flow {
  struct Column {
    Rect room;
    const Strip* head = nullptr;  // repeated above the strips
    std::span<const Strip> strips;
    double end = room.top;  // below the last strip
  };
  std::vector<Column> columns;
  std::span<const Strip> rest;  // what found no room

  // Of the strips that are placed, spaces and repeated heads aside.
  std::size_t count() const;
  std::size_t left_out() const { return painted_among(rest); }
  void paint(Sheet& sheet, Vec2 shift = {}) const;
};

// A column is passed over if it is too short for the next strips that belong together. If `must_advance`, it
// takes what it can of them, and at least one.
Flow flow_into(std::span<const Strip> strips, std::span<const Rect> columns, bool must_advance = false);

// The columns, with the lowest of those that stand side by side cut as short as `all_fit` allows, but not
// below `least`. They then end about level.
std::vector<Rect> leveled(std::vector<Rect> columns, Millimeters least,
                          const std::function<bool(std::span<const Rect>)>& all_fit);

// Paints the strips from the top of a small room, with `gap` for their spaces, and passes over each that is
// too high for what is left. Returns where they end.
double paint_those_fitting(Sheet& sheet, const Block& block, Rect room, Millimeters gap);

struct ColumnGrid {
  int count = 1;
  Millimeters width, gutter;

  // `count` columns that fill the room.
  static ColumnGrid across(Millimeters room, int count, Millimeters gutter);
  // As many as are at least `narrowest` wide, and one if none is.
  static ColumnGrid fitting(Millimeters room, Millimeters narrowest, Millimeters gutter);

  // From the room's left edge.
  std::vector<Rect> in(const Rect& room) const;
};

namespace box {

// Runs down `count` columns that end level.
Box columns(Box inner, int count, Millimeters gutter);

}  // namespace box

}  // namespace stereoatlas
