#include "core/geometry/clipping.h"

#include <gtest/gtest.h>

#include <functional>

namespace stereoatlas {
namespace {

using Corners = std::vector<PaperPoint>;

double area_within(const Corners& corners) {
  double twice = 0;
  for (std::size_t i = 0; i < corners.size(); ++i)
    twice += cross(corners[i] - PaperPoint{}, corners[(i + 1) % corners.size()] - PaperPoint{});
  return twice / 2;
}

TEST(Clipping, ASquareAndADiamondLeaveAnOctagon) {
  const Corners square{{-2, -2}, {2, -2}, {2, 2}, {-2, 2}};
  const Corners diamond{{3, 0}, {0, 3}, {-3, 0}, {0, -3}};
  EXPECT_NEAR(area_within(clipped_to_box(diamond, true, {-2, -2, 2, 2})), 14, 1e-12);
  EXPECT_NEAR(area_within(cropped(square, diamond, std::identity{})), 14, 1e-4);
  EXPECT_EQ(clipped_to_box(diamond, true, {5, 5, 6, 6}), Corners{});
}

TEST(Clipping, AnOpenLineToAFarPointKeepsItsSlope) {
  EXPECT_EQ(clipped_to_box({{0x1p100, 0x1p99}, {0, 0}}, false, {-8, -8, 8, 8}), (Corners{{8, 4}, {0, 0}}));
}

}  // namespace
}  // namespace stereoatlas
