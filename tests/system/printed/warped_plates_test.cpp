#include "system/printed/printed_job.h"

namespace stereoatlas::test {
namespace {

class WarpedPlate : public PrintedJob {
 protected:
  // From above, with the frame's 100 mm spanning 20 pc: a star at x, y is printed 5 mm a parsec from the
  // center.
  static std::string from_above(const std::string& warp) {
    return fmt::format(
        "catalogs: {{own: stars.csv}}\nplates:\n  - {{{}, warp: {},\n"
        "     layout: {{preset: flat, width: 100mm, height: 100mm}},\n"
        "     camera: {{from: [0, 0, 10], at: [0, 0, 0], fov: 90, projection: orthographic}}}}\n",
        kOnlyDots, warp);
  }
  void expect_far_star_at(const std::string& warp, Vec2 offset) const {
    const Rect frame = frame_box(print(from_above(warp))["plates"][0]["frames"][0]);
    const auto dot = render(1, 400, frame).centroid(frame.center() + offset, 1.5_mm);
    ASSERT_TRUE(dot) << warp;
    EXPECT_LT(length(*dot - (frame.center() + offset)), 0.05) << warp;
  }
  nlohmann::json in_stereo(const std::string& warp) const {
    return print("catalogs: {own: stars.csv}\nplates: [{layout: parallel, warp: " + warp + "}]\n");
  }
};

// Far is at (6, 2, 3).
TEST_F(WarpedPlate, WarpsComposeInTheirOrder) {
  expect_far_star_at("none", {30, 10});
  expect_far_star_at("[affine: {rotate: 90}, affine: {translate: [5, 0]}]", {-5, 30});
  expect_far_star_at("[affine: {translate: [5, 0]}, affine: {rotate: 90}]", {-10, 35});
  expect_far_star_at("[triangle: [[0, 0], [0.5, 0], [0.25, 1]], quad: [[0, 0], [1, 0], [1, 0.5], [0, 0.5]]]",
                     {-10, -20});
  expect_far_star_at(
      "[affine: {reflect: top_bottom}, box: {from: [[0, 0, 0], [1, 1, 1]], to: [[0, 0, 0], [0.5, 2, 1]]}]",
      {15, -20});
}

TEST_F(WarpedPlate, TheReportMeasuresParallaxAfterTheWarp) {
  const double plain = in_stereo("none")["plates"][0]["parallax"]["far"];
  const nlohmann::json halved = in_stereo("{affine: {scale: 0.5}}");
  EXPECT_NEAR(halved["plates"][0]["parallax"]["far"], plain / 2, 0.02);
  EXPECT_EQ(halved["warnings"], nlohmann::json::array());

  const nlohmann::json turned = in_stereo("{affine: {rotate: 30, scale: 0.7}}");
  EXPECT_NEAR(turned["plates"][0]["parallax"]["vertical"], plain * 0.35, 0.02);
  EXPECT_TRUE(mentions(turned["warnings"].dump(), {"the warp spoils the stereo", "vertical"}));
  EXPECT_TRUE(mentions(in_stereo("{affine: {reflect: left_right}}")["warnings"].dump(), {"inside out"}));
}

TEST_F(WarpedPlate, AMirrorsFootprintHasItsTrueSize) {
  const Rect frame =
      frame_box(print("catalogs: {own: stars.csv}\nplates: [{layout: flat, warp: {anamorphic: {mirror: cone, "
                      "radius: 20mm}}}]\n")["plates"][0]["frames"][0]);
  const Rect around = Rect::around(frame.center(), {41.4, 4});
  EXPECT_NEAR(render(1, 400, around.grown(1_mm)).ink_bounds(around).width(), 40.2, 0.3);
  EXPECT_TRUE(mentions(shell("pdftotext job.pdf - | tr '\\n' ' '").out, {"mirror cone", "40 mm across"}));
}

TEST_F(WarpedPlate, WhatCannotBePrintedIsRefusedAtItsLine) {
  EXPECT_TRUE(refuses("plates: [warp: {quad: [[0, 0], [1, 0], [0, 1], [1, 1]]}]", {"job.yaml:2", "folded"}));
  EXPECT_TRUE(refuses("plates: [warp: {complex: log}]", {"job.yaml:2", "pole inside the frame"}));
  EXPECT_TRUE(
      refuses("plates: [{layout: flat, warp: {anamorphic: {mirror: cone, radius: 80mm}}}]", {"mm across"}));
  EXPECT_TRUE(refuses("plates: [{layout: cube, warp: {complex: exp}}]", {"would not fold"}));
}

}  // namespace
}  // namespace stereoatlas::test
