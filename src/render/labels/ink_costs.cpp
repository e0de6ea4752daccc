#include "render/labels/ink_costs.h"

#include <array>
#include <bit>
#include <cstring>

namespace stereoatlas {
namespace {

constexpr double kMostStepsOfLine = 4000;

// The cells of a row are taken this many at a time.
constexpr int kStretch = 16;
using Stretch = std::uint8_t __attribute__((vector_size(kStretch)));

Stretch stretch_at(const std::uint8_t* first) {
  Stretch stretch;
  std::memcpy(&stretch, first, sizeof stretch);
  return stretch;
}

// 255 in the first cells, and 0 in the others.
Stretch first_cells(int count) {
  static constexpr auto kOnThenOff = [] {
    std::array<std::uint8_t, std::size_t{2} * kStretch> bytes{};
    std::fill_n(bytes.begin(), kStretch, 255);
    return bytes;
  }();
  return stretch_at(&kOnThenOff[kStretch - std::min(count, kStretch)]);
}

}  // namespace

InkCosts::InkCosts(int columns, int rows)
    : columns_(columns), rows_(rows), costs_(static_cast<std::size_t>(columns) * rows + kStretch) {}

void InkCosts::add(const Cells& cells, int weight) {
  for (int column = cells.left; column <= cells.right; column += kStretch) {
    const Stretch weights = first_cells(cells.right + 1 - column) & static_cast<std::uint8_t>(weight);
    for (int row = cells.bottom; row <= cells.top; ++row) {
      std::uint8_t* first = &costs_[row * columns_ + column];
      const Stretch before = stretch_at(first), after = before + weights;
      const Stretch capped = after | (after < before);
      std::memcpy(first, &capped, sizeof capped);
    }
  }
}

void InkCosts::add_line(Vec2 start, Vec2 along, int weight) {
  const int steps =
      static_cast<int>(std::min(std::max(std::abs(along.x), std::abs(along.y)), kMostStepsOfLine)) + 1;
  const Vec2 step = along / steps;
  // Local copies, since the compiler must assume that storing a byte changes the members.
  std::uint8_t* const costs = costs_.data();
  const int columns = columns_;
  const Rect grid{0, 0, columns_ - 1e-9, rows_ - 1e-9};
  const auto point_at = [&](double steps_done) { return PaperPoint{} + (start + step * steps_done); };
  int first = 0, end = steps;
  while (first < end && !grid.contains(point_at(first + 0.5))) ++first;
  while (first < end && !grid.contains(point_at(end - 0.5))) --end;
  for (double done = first + 0.5; first < end; ++first, ++done) {
    const PaperPoint at = point_at(done);
    const int cell = static_cast<int>(at.y) * columns + static_cast<int>(at.x);
    costs[cell] = static_cast<std::uint8_t>(std::min(255, costs[cell] + weight));
  }
}

int InkCosts::sum(const Cells& cells) const {
  using Fours = std::uint32_t __attribute__((vector_size(kStretch)));
  Fours sums{};
  for (int column = cells.left; column <= cells.right; column += kStretch) {
    const Stretch wanted = first_cells(cells.right + 1 - column);
    for (int row = cells.bottom; row <= cells.top; ++row) {
      const auto fours = std::bit_cast<Fours>(stretch_at(&costs_[row * columns_ + column]) & wanted);
      const Fours pairs = (fours & 0x00FF00FF) + (fours >> 8 & 0x00FF00FF);
      sums += (pairs & 0xFFFF) + (pairs >> 16);
    }
  }
  return static_cast<int>(sums[0] + sums[1] + sums[2] + sums[3]);
}

}  // namespace stereoatlas
