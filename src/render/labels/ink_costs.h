#pragma once

#include <cstdint>
#include <vector>

#include "core/geometry/paper.h"

namespace stereoatlas {

// A block of a grid's cells, with its outermost rows and columns.
struct Cells {
  int left = 0, bottom = 0, right = 0, top = 0;
};

// What it costs a label to cover each cell of one eye's picture, from 0 to 255.
class InkCosts {
 public:
  InkCosts() = default;
  InkCosts(int columns, int rows);

  void add(const Cells& cells, int weight);
  // In cells. What lies outside the grid is passed over.
  void add_line(Vec2 start, Vec2 along, int weight);
  int sum(const Cells& cells) const;

 private:
  int columns_ = 0, rows_ = 0;
  std::vector<std::uint8_t> costs_;
};

}  // namespace stereoatlas
