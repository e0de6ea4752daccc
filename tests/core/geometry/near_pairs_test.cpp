#include "core/geometry/near_pairs.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace stereoatlas {
namespace {

// Returns how many pairs were offered.
std::size_t expect_each_near_pair_once(const std::vector<Vec2>& points, double reach) {
  std::multiset<std::pair<std::size_t, std::size_t>> offered;
  for_each_near_pair(points, reach,
                     [&](std::size_t one, std::size_t other) { offered.insert(std::minmax(one, other)); });
  std::size_t wrong = 0;
  for (std::size_t one = 0; one < points.size(); ++one) {
    wrong += offered.count({one, one});
    for (std::size_t other = one + 1; other < points.size(); ++other) {
      const Vec2 apart = points[other] - points[one];
      const std::size_t count = offered.count({one, other});
      wrong += count > 1 || (count == 0 && std::abs(apart.x) <= reach && std::abs(apart.y) <= reach);
    }
  }
  EXPECT_EQ(wrong, 0) << "within " << reach;
  return offered.size();
}

TEST(NearPairs, EqualBruteForceInBoxesOfEveryShape) {
  std::mt19937 random(18);
  std::uniform_real_distribution<double> share(-1, 1);
  for (const Vec2 box : {Vec2{1, 1}, {0, 1}, {1, 0}, {0, 0}, {1e9, 1}, {1e-9, 1e-9}, {1.7e308, 1.7e308}}) {
    std::vector<Vec2> points(120);
    for (Vec2& point : points) point = {box.x * share(random), box.y * share(random)};
    for (const double reach : {0.0, 1e-10, 0.1, 3.0, 1e307, kInfinity})
      expect_each_near_pair_once(points, reach);
  }
}

TEST(NearPairs, IncludeThoseRightOnTheLimitAndFewBeyond) {
  std::vector<Vec2> lattice{{kMissing, 0}, {0, kInfinity}};
  for (int row = 0; row < 15; ++row) {
    for (int column = 0; column < 15; ++column) lattice.push_back({0.25 * column - 1.5, 0.25 * row + 1000});
  }
  EXPECT_LT(expect_each_near_pair_once(lattice, 0.25), 8 * lattice.size());
}

}  // namespace
}  // namespace stereoatlas
