#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "drawing/sheet.h"
#include "drawing/typeset.h"

namespace stereoatlas {

// A page is a tree of boxes. A box is measured for a width, which gives a block, or nothing if it does not
// fit. Nothing is drawn until a block is painted.

using PaintInto = std::function<void(Sheet& sheet, const Rect& place)>;

// A part of a block that no column or page may break, such as a line or a picture.
struct Strip {
  Millimeters height;
  PaintInto paint;                    // empty for a space, which no column starts with
  bool keeps_next = false;            // as a heading, which never ends a column
  std::shared_ptr<const Strip> head;  // of its table, to be repeated if it starts a column
};

struct Block {
  Millimeters width;
  std::vector<Strip> strips;

  Millimeters height() const;
  void paint(Sheet& sheet, PaperPoint upper_left) const;
};

class Box {
 public:
  using Measure = std::function<std::optional<std::vector<Strip>>(Millimeters width)>;

  Box() = default;  // holds nothing, and fits anywhere
  explicit Box(Measure measure) : measure_(std::make_shared<const Measure>(std::move(measure))) {}

  std::optional<Block> measure(Millimeters width) const;
  std::optional<Block> measure(Size room) const;

 private:
  std::shared_ptr<const Measure> measure_;
};

namespace box {

Box space(Millimeters height);
// A place of a fixed height, which `paint` fills.
Box frame(Millimeters height, PaintInto paint);
// The same with a fixed width too. It does not fit a narrower room.
Box frame(Size size, Align align, PaintInto paint);
// A drawing of `size` about its origin, printed `scale` times as large, or smaller if the room is narrower.
Box image(Drawing drawing, Size size, double scale, Align align);

// One below the other. Those that hold nothing take no gap.
Box stack(std::vector<Box> boxes, Millimeters gap = {});
struct Cell {
  Box box;
  std::optional<Millimeters> width;  // else an even share of what the others leave
};
// Side by side, and level at the top.
Box row(std::vector<Cell> cells, Millimeters gutter);
// Not to be broken between columns.
Box whole(Box inner);
Box no_wider_than(Millimeters most, Box inner, Align align = Align::left);
Box first_fitting(std::vector<Box> choices);

}  // namespace box

Rect hanging_from(PaperPoint upper_left, Size size);

// These paint a box at one end of the room and leave the rest, which is negative if the box is higher. The
// box must fit the room's width.
void take_top(Sheet& sheet, Rect& room, const Box& content);
void take_bottom(Sheet& sheet, Rect& room, const Box& content);

// What `attempt` gives for the largest scale at which it gives anything. The last scale tried is `least`.
template <class Attempt>
auto largest_fitting(double most, double least, const Attempt& attempt) {
  constexpr double kStep = 0.96;
  for (double scale = std::max(most, least);; scale = std::max(least, scale * kStep)) {
    if (auto result = attempt(scale); result || scale == least) return result;
  }
}

}  // namespace stereoatlas
