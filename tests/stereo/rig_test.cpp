#include "stereo/rig.h"

#include <gtest/gtest.h>

#include "projection/aim.h"
#include "stereo/comfort.h"
#include "support/errors.h"
#include "support/paths.h"
#include "support/reference.h"

namespace stereoatlas {
namespace {

// The reference values span ±1, so the frame is 2 wide.
Camera reference_camera() {
  return aim_camera({.up = Located<Vec3>{{0, 1, 0}}, .fov = degrees(60)},
                    {.from = SpacePoint{0, 0, 10}, .frame = {2, 2}, .room = {2, 2}});
}

TEST(Rigs, MatchTheReferenceValues) {
  const Camera camera = reference_camera();
  const auto rows = test::read_reference(test::source_path("tests/reference/camera.csv"));
  ASSERT_EQ(rows.size(), 20U);
  for (const auto& row : rows) {
    const Eyes eyes = camera_eyes(camera, row.text("rig") == "toe-in" ? Rig::toe_in : Rig::off_axis,
                                  solve_rig(camera, {.base = 1_pc}, {}, {}));
    const PaperPoint seen = eyes.spot({row.number("star_x"), row.number("star_y"), row.number("star_z")})
                                .in(row.text("eye") == "left" ? Eye::left : Eye::right);
    EXPECT_NEAR(seen.x, row.number("x"), 1e-8);
    EXPECT_NEAR(seen.y, row.number("y"), 1e-8);
  }
}

TEST(Rigs, GiveUpDepthToKeepWhatTheFrameCutsBehindThePaper) {
  const Camera camera = reference_camera();
  DepthSurvey survey;
  survey.add(camera.nearness_at(5_pc), false);
  survey.add(camera.nearness_at(6_pc), true);
  survey.add(camera.nearness_at(20_pc), false);
  const Eyes eyes = camera_eyes(camera, Rig::off_axis, solve_rig(camera, {}, survey, {-2_mm, 4_mm}));
  EXPECT_NEAR(eyes.spot({0, 0, 4}).parallax().value, 0, 1e-9);
  EXPECT_NEAR(eyes.spot({0, 0, -10}).parallax().value, 4, 1e-9);
  EXPECT_GT(eyes.spot({0, 0, 5}).parallax(), -2_mm);
}

TEST(Comfort, NamesEachBrokenLimitWithItsMeasure) {
  const ComfortLimits parallel{{0_mm, 2.5_mm}, 58_mm, 63_mm};
  EXPECT_TRUE(comfort_warnings({0_mm, 2.5_mm}, parallel, {}, "").empty());
  const Diagnostics found =
      comfort_warnings({0_mm, 7_mm, 2.6_mm}, parallel, {.rig = Rig::toe_in}, "base: 0.2pc");
  ASSERT_EQ(found.size(), 3U);
  EXPECT_TRUE(test::mentions(describe(found[0]), {"too deep", "7.0 mm", "base: 0.2pc"}));
  EXPECT_TRUE(test::mentions(describe(found[1]), {"diverge", "65.0 mm"}));
  EXPECT_TRUE(test::mentions(describe(found[2]), {"2.6 mm of vertical parallax", "off-axis"}));
}

}  // namespace
}  // namespace stereoatlas
