#include <fmt/format.h>
#include <gtest/gtest.h>

#include "plate/draw_picture.h"
#include "projection/sky_panels.h"
#include "support/dice.h"
#include "support/make_stars.h"
#include "views/drawing_board.h"
#include "views/plate_keys.h"

namespace stereoatlas {
namespace {

struct Viewer {
  Size frame;
  DepthBudget budget;
};
constexpr std::array<Viewer, 4> kViewers{{{{55, 55}, {0_mm, 2.5_mm}},
                                          {{91, 91}, {0_mm, 4_mm}},
                                          {{186, 210}, {-2_mm, 4_mm}},
                                          {{21, 23}, {0_mm, 1.2_mm}}}};

StarTable random_stars(test::Dice& dice, Vec3 middle, double radius) {
  std::vector<SimpleStar> stars(20 + dice.below(200));
  for (std::size_t i = 0; i < stars.size(); ++i)
    stars[i] = {"Star " + std::to_string(i), dice.in_ball(radius) + middle, dice.between(0, 9), "G2"};
  return make_star_table(stars);
}

// Measured on the two drawings, not on what the plate reports of itself. Lines are checked against the frame
// only, because they run on a little behind it.
void expect_comfortable(const Picture& picture, const Medium& medium, bool must_reach_front) {
  const DepthBudget budget = medium.stereo->budget;
  double front = kInfinity;
  double back = -kInfinity;
  const auto check = [&](PaperPoint left, PaperPoint right, double reach) {
    ASSERT_NEAR(left.y, right.y, 1e-4);
    const Window& window = picture.window;
    const double inset = std::min(window.inset(left), window.inset(right));
    if (std::max(window.inset(left), window.inset(right)) < -0.01 ||
        window.inset(lerp(left, right, 0.5)) < -0.01)
      return;
    ASSERT_TRUE(inset >= reach || right.x - left.x > -0.1) << "the frame cuts a thing in front of the paper";
    front = std::min(front, right.x - left.x);
    back = std::max(back, right.x - left.x);
  };
  const auto for_pairs = [&]<class Kind>(Kind /*tag*/, auto step) {
    const auto left = test::marks_in<Kind>(picture.left);
    const auto right = test::marks_in<Kind>(picture.right);
    ASSERT_EQ(left.size(), right.size());
    for (std::size_t i = 0; i < left.size(); ++i) step(left[i], right[i]);
  };
  for_pairs(Dot{},
            [&](const Dot& a, const Dot& b) { check(a.center, b.center, a.diameter.value / 2 - 0.2); });
  for_pairs(Text{}, [&](const Text& a, const Text& b) { check(a.origin, b.origin, 0); });
  for_pairs(Line{}, [&](const Line& a, const Line& b) {
    check(a.from, b.from, 0);
    check(a.to, b.to, 0);
  });
  for_pairs(Path{}, [&](const Path& a, const Path& b) {
    for (std::size_t i = 0; i < a.contours[0].points.size(); ++i)
      check(a.contours[0].points[i], b.contours[0].points[i], 0);
  });
  EXPECT_GT(front, budget.front.value - 0.05);
  EXPECT_NEAR(back, budget.back.value, 0.2);
  EXPECT_LT(front, (must_reach_front ? budget.front.value : 0) + 0.2);
  EXPECT_TRUE(picture.warnings.empty()) << describe(picture.warnings.front());
}

void expect_labels_clear(const Picture& picture, const Medium& medium) {
  const auto& labels = picture.labeling.labels;
  EXPECT_GT(picture.labeling.placed, 0U);
  for (const Eye eye : {Eye::left, Eye::right}) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
      ASSERT_TRUE(medium.frame.contains(labels[i].box(eye)));
      for (std::size_t j = 0; j < i; ++j) ASSERT_FALSE(labels[i].box(eye).overlaps(labels[j].box(eye)));
    }
  }
}

TEST(AutomaticStereo, FillsTheBudgetAndKeepsLabelsClearForAnySceneAndCamera) {
  for (int seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    test::Dice dice(seed);
    const double radius = std::pow(10, dice.between(-2, 3));
    const Vec3 middle = dice.direction() * (radius * dice.below(2) * 30);
    const StarTable stars = random_stars(dice, middle, radius);
    const auto nearest = 1 + dice.below(2);
    CameraOptions camera{.projection = kCameraKinds.at(dice.below(2) * dice.below(4)).value};
    constexpr std::array kGuides{"rings", "stalks", "sight_lines", "axes", "sphere", "box"};
    PlateOptions options = test::plate_of(
        fmt::format("links: {{nearest: {}}}, guides: [{}, stalks]", nearest, kGuides.at(dice.below(6))));
    const int aim = dice.below(5);
    if (aim == 0) camera.orbit = Orbit{dice.angle(), dice.angle() / 2};
    if (aim == 1) camera.euler = EulerAngles{dice.angle(), dice.angle(), dice.angle()};
    if (aim == 2) camera.rotate = SceneTurn{dice.angle(), dice.angle(), dice.angle()};
    if (aim == 3) camera.zoom = dice.between(1.5, 2.5);
    if (aim == 4) {
      camera.from = Place{.point = dice.in_ball(radius) + middle};
      camera.fov = degrees(70);
    }
    options.camera = camera;
    const Viewer& viewer = kViewers[dice.below(kViewers.size())];
    Medium medium = test::medium_of(viewer.frame, viewer.budget);
    medium.border = false;
    medium.symbol_scale = viewer.frame.width < 30 ? 0.5 : 1;
    const Picture picture = draw_picture(test::scene_for(options, stars), medium);
    expect_comfortable(picture, medium, aim < 3);
    expect_labels_clear(picture, medium);
  }
}

TEST(AutomaticStereo, FillsTheBudgetUnderEverySkyProjection) {
  test::Dice dice(7);
  for (const SkyMap* map : sky_maps()) {
    SCOPED_TRACE(map->name);
    PlateOptions options =
        test::plate_of(fmt::format("stars: {{where: mag < 5.5}}, sky: {{projection: {}}}", map->name));
    options.stereo.scale = static_cast<DepthLaw>(dice.below(3));
    options.sky.center = SkyCenter{.at = lon_lat_of(dice.direction())};
    const Viewer& viewer = kViewers[dice.below(3)];
    const Medium medium = test::medium_of(viewer.frame, viewer.budget);
    const Picture picture = draw_picture(test::scene_for(options), medium);
    expect_comfortable(picture, medium, true);
    expect_labels_clear(picture, medium);
  }
}

TEST(AutomaticStereo, LeavesTheStarsDepthWhenALinkRunsIntoTheEye) {
  const PlateOptions options =
      test::plate_of("stars: {within: 8pc}, links: 3pc, camera: {from: Sun, at: Sirius, fov: 60}");
  const Picture picture =
      draw_picture(test::scene_for(options), test::medium_of({91, 91}, DepthBudget{0_mm, 4_mm}));
  ParallaxRange of_stars;
  for (const SeenStar& seen : picture.stars) of_stars.add(seen.spot, false);
  EXPECT_GT(of_stars.back - of_stars.front, 1_mm);
}

TEST(AutomaticStereo, FillsTheBudgetForTheWholeCatalog) {
  const PlateOptions options = plain_plate();
  const Picture picture =
      draw_picture(test::scene_for(options), test::medium_of({186, 210}, DepthBudget{-2_mm, 4_mm}));
  EXPECT_GT(picture.stars.size(), 100'000U);
  EXPECT_NEAR(picture.parallax.front.value, -2, 0.01);
  EXPECT_NEAR(picture.parallax.back.value, 4, 0.01);
}

}  // namespace
}  // namespace stereoatlas
