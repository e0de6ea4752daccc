#include "drawing/shapes.h"

#include <gtest/gtest.h>

namespace stereoatlas {
namespace {

double signed_area(const Contour& contour) {
  double twice = 0;
  PaperPoint previous = contour.points.back();
  for (const PaperPoint point : contour.points) {
    twice += cross(previous - PaperPoint{}, point - PaperPoint{});
    previous = point;
  }
  return twice / 2;
}

TEST(Shapes, ChordsStayWithinFiveMicronsOfTheCircle) {
  for (const double radius : {0.05, 1.0, 45.0, 600.0}) {
    const Contour contour = circle({3, 4}, Millimeters(radius));
    EXPECT_TRUE(contour.closed);
    EXPECT_GT(signed_area(contour), 0);
    const PaperPoint middle = lerp(contour.points.back(), contour.points.front(), 0.5);
    EXPECT_NEAR(length(middle - PaperPoint{3, 4}), radius, 0.005);
  }
}

TEST(Shapes, AnArcRunsBetweenItsAngles) {
  const Contour contour = arc({1, 1}, 2_mm, degrees(90), degrees(180));
  EXPECT_LT(length(contour.points.front() - PaperPoint{1, 3}), 1e-12);
  EXPECT_LT(length(contour.points.back() - PaperPoint{-1, 1}), 1e-12);
}

TEST(Shapes, RoundedCornersTakeTheirShareOfTheArea) {
  const Rect box{0, 0, 20, 10};
  EXPECT_EQ(signed_area(rectangle(box)), 200);
  EXPECT_NEAR(signed_area(rectangle(box, 2_mm)), 200 - (4 - kPi) * 4, 0.07);
  EXPECT_NEAR(signed_area(rectangle(box, 99_mm)), 100 + kPi * 25, 0.16);
}

TEST(Shapes, AbsurdRadiiGiveABoundedNumberOfPoints) {
  for (const double radius : {0.0, 1e30, kInfinity, kMissing}) {
    EXPECT_LE(circle({}, Millimeters(radius)).points.size(), 20000U);
  }
}

}  // namespace
}  // namespace stereoatlas
