#include "render/labels/ink_costs.h"

#include <gtest/gtest.h>

#include <array>
#include <random>

namespace stereoatlas {
namespace {

TEST(InkCosts, SumsEqualThoseOfAPlainGrid) {
  constexpr int kColumns = 41, kRows = 7;
  std::mt19937 random(18);
  const auto any_cells = [&] {
    const auto any = [&](int count) { return static_cast<int>(random() % count); };
    const auto [left, right] = std::minmax({any(kColumns), any(kColumns)});
    const auto [bottom, top] = std::minmax({any(kRows), any(kRows)});
    return Cells{left, bottom, right, top};
  };
  InkCosts costs(kColumns, kRows);
  std::array<std::array<int, kColumns>, kRows> plain{};
  const auto each_of = [&](const Cells& cells, auto visit) {
    for (int row = cells.bottom; row <= cells.top; ++row) {
      for (int column = cells.left; column <= cells.right; ++column) visit(plain[row][column]);
    }
  };
  for (int weight = 1; weight < 90; ++weight) {
    const Cells inked = any_cells(), asked = any_cells();
    costs.add(inked, weight);
    each_of(inked, [&](int& cost) { cost = std::min(255, cost + weight); });
    int sum = 0;
    each_of(asked, [&](int cost) { sum += cost; });
    ASSERT_EQ(costs.sum(asked), sum);
  }
}

TEST(InkCosts, ALineWeighsOnlyTheCellsThatItCrosses) {
  InkCosts costs(10, 10);
  costs.add_line({-20, 3.5}, {49.9, 0}, 2);
  costs.add_line({-5, 12}, {30, 1}, 9);
  costs.add_line({kMissing, 1}, {3, 3}, 9);
  EXPECT_EQ(costs.sum({0, 3, 9, 3}), 20);
  EXPECT_EQ(costs.sum({0, 0, 9, 9}), 20);
}

}  // namespace
}  // namespace stereoatlas
