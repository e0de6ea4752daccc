#include <gtest/gtest.h>

#include <set>

#include "layers/stars/label_choice.h"
#include "plate/draw_picture.h"
#include "plate/label_template.h"
#include "support/errors.h"
#include "support/make_stars.h"
#include "views/drawing_board.h"

namespace stereoatlas {
namespace {

using test::written;

std::set<StarIndex> labeled_stars(const Picture& picture) {
  std::set<StarIndex> stars;
  for (const Label& label : picture.labeling.labels) stars.insert(label.stars.begin(), label.stars.end());
  return stars;
}

PlateOptions seen_from_above(const std::string& keys = "") {
  return test::plate_of("camera: {from: [0, 0, 10], at: [0, 0, 0], fov: 60}, guides: none, " + keys);
}

TEST(Labels, NameTheBrightStarsOfBothHemispheres) {
  for (const char* pole : {"north", "south"}) {
    for (const auto budget : {std::optional<DepthBudget>(), std::optional(DepthBudget{-2_mm, 4_mm})}) {
      const PlateOptions options = test::plate_of(std::string("stars: {where: mag <= 6.5}, sky: ") + pole);
      const PlateScene plate = test::scene_for(options);
      const Picture picture = draw_picture(plate, test::medium_of({186, 186}, budget));
      const auto labeled = labeled_stars(picture);
      double bright = 0;
      double named = 0;
      for (const SeenStar& seen : picture.stars) {
        const Row row = plate.scene.rows[seen.star];
        const double mag = test::builtin_stars().mag()[row];
        if (mag >= 3) continue;
        EXPECT_TRUE(mag >= 2 || labeled.contains(seen.star)) << test::builtin_stars().name(row);
        ++bright;
        named += labeled.contains(seen.star) ? 1 : 0;
      }
      EXPECT_GT(bright, 70);
      EXPECT_GE(named / bright, 0.85) << pole;
      RecordProperty(std::string(pole) + (budget ? "_stereo" : "_flat"),
                     std::to_string(named) + " of " + std::to_string(bright));
    }
  }
}

TEST(Labels, AreNotSharedByStarsThatOnlyLineUp) {
  // Seen from beyond Sirius, the Sun lies right behind it.
  const PlateOptions near = test::plate_of("stars: {within: 3pc}");
  const PlateScene neighbors = test::scene_for(near);
  const SpacePoint sirius = neighbors.scene.source.locate(Place{.star = "Sirius"});
  PlateOptions options = near;
  options.camera = {.from = Place{.point = lerp(kOrigin, sirius, 5)}, .at = Place{}};
  const Picture picture = draw_picture(test::scene_for(options), test::medium_of({186, 186}));
  std::set<std::string> texts;
  for (const Label& label : picture.labeling.labels) {
    if (label.stars.size() == 1 + label.companions)
      texts.insert(test::builtin_stars().name(neighbors.scene.rows[label.stars[0]]));
  }
  EXPECT_TRUE(texts.contains("Sun") && texts.contains("Sirius"));
}

TEST(Framing, CentersOnTheSunWhenStarsLieAllRoundIt) {
  const PlateOptions brightest = test::plate_of("stars: {brightest: 100}");
  EXPECT_EQ(test::scene_for(brightest).scene.center, kOrigin);
  const PlateOptions one_side = test::plate_of("stars: {where: x > 20 and dist < 25}");
  EXPECT_GT(test::scene_for(one_side).scene.center.x, 20);
}

TEST(Labels, NameEverySystemWithinFiveParsecs) {
  const PlateOptions options = test::plate_of("stars: {within: 5pc}, links: 2pc");
  const Picture picture =
      draw_picture(test::scene_for(options), test::medium_of({186, 210}, DepthBudget{-2_mm, 4_mm}));
  EXPECT_GT(picture.stars.size(), 30U);
  EXPECT_EQ(labeled_stars(picture).size(), picture.stars.size());
}

TEST(Labels, AreSharedByComponentsThatOverprint) {
  const StarTable stars = make_star_table(
      {{"Sirius A", {1, 0, 0}, -1.4}, {"Sirius B", {1.0001, 0, 0}, 8.4}, {"Vega", {-2, 1, 1}, 0}});
  const PlateOptions options = seen_from_above();
  std::set<std::string> texts;
  for (const Label& label :
       draw_picture(test::scene_for(options, stars), test::medium_of({100, 100})).labeling.labels)
    texts.insert(label.line->text);
  EXPECT_EQ(texts, (std::set<std::string>{"Sirius", "Vega"}));
  EXPECT_EQ(shared_name({"Sirius A", "Sirius B"}), "Sirius A, B");
  EXPECT_EQ(shared_name({"Mizar", "Alcor"}), "Mizar, Alcor");
}

TEST(Labels, FollowOverridesAndWarnOfMissingLetters) {
  const StarTable stars =
      make_star_table({{"One", {1, 0, 0}, 1}, {"Two", {-2, 1, 1}, 2}, {"\U00013000", {0, -2, 0}, 3}});
  PlateOptions options = seen_from_above();
  options.labels.stars = {{"One", {.text = written("Home"), .side = Side::below}}, {"Two", {.hide = true}}};
  const Picture picture = draw_picture(test::scene_for(options, stars), test::medium_of({100, 100}));
  ASSERT_EQ(picture.labeling.labels.size(), 2U);
  const Label& home = picture.labeling.labels.front();
  EXPECT_EQ(home.line->text, "Home");
  EXPECT_LT(home.box(Eye::left).top, home.anchor.left.y);
  ASSERT_EQ(picture.warnings.size(), 1U);
  EXPECT_TRUE(test::mentions(picture.warnings[0].cause, {"no font has", "star '\U00013000'"}));
}

TEST(LabelTemplates, FormatValuesAndUnits) {
  const StarSource source{test::builtin_stars(), test::builtin_stars()};
  const auto filled = [&](const char* text) {
    return LabelTemplate(written(text), source).fill(*source.stars.find("Sirius"), "Sirius");
  };
  EXPECT_EQ(filled("{name} {dist:.1f ly}"), "Sirius 8.6 ly");
  EXPECT_EQ(filled("{{HIP {hip}}} {dist * 2:.0f} {dist}"), "{HIP 32349} 5 2.64");
  EXPECT_TRUE(test::fails_with([&] { filled("{dist:furlongs}"); }, {"furlongs", "ly"}));
  EXPECT_TRUE(test::fails_with([&] { filled("{dist"); }, {"never closed"}));
}

TEST(Pictures, DrawFarStarsFirstAndStopLinksShortOfThem) {
  const StarTable stars = make_star_table({{"Near", {2, 0, 1}, 1}, {"Far", {-2, 0, -1}, 1}});
  PlateOptions options = seen_from_above("links: 9pc");
  options.labels.none = true;
  options.style.star_size.fixed = 3_mm;
  const Picture picture = draw_picture(test::scene_for(options, stars), test::medium_of({100, 100}));
  const auto dots = test::marks_in<Dot>(picture.left);
  const Line link = test::marks_in<Line>(picture.left).at(0);
  EXPECT_LT(dots.front().center.x, 0);
  EXPECT_GT(dots.back().center.x, 0);
  EXPECT_NEAR(length(link.from - dots.back().center), 1.9, 0.2);
  EXPECT_NEAR(length(link.to - dots.front().center), 1.9, 0.2);
}

TEST(Pictures, ShowOnlyTheFarWallsOfABox) {
  PlateOptions options = test::plate_of("stars: {within: 5pc}, guides: [box]");
  const auto walls = [&] {
    const Picture picture = draw_picture(test::scene_for(options), test::medium_of({100, 100}));
    return std::ranges::count_if(test::marks_in<Path>(picture.left),
                                 [](const Path& path) { return path.fill.has_value(); });
  };
  EXPECT_EQ(walls(), 3);
  options.camera.orbit = Orbit{{}, {}};
  EXPECT_EQ(walls(), 5);
}

TEST(Pictures, KeySizesAreThoseOfTheStars) {
  const StarTable stars = make_star_table({{"A", {10, 0, 0}, 1}, {"B", {0, 10, 0}, 4}, {"C", {0, 0, 10}, 7}});
  const PlateOptions options = test::plate_of("guides: none, style: {star_color: '#000000'}");
  const Picture picture = draw_picture(test::scene_for(options, stars), test::medium_of({150, 150}));
  std::set<Millimeters> drawn;
  for (const Dot& dot : test::marks_in<Dot>(picture.left)) {
    if (dot.color == kBlack) drawn.insert(dot.diameter);
  }
  const auto& key = picture.size_key.entries;
  ASSERT_EQ(key.size(), 7U);
  EXPECT_EQ(key[3].text, "4");
  EXPECT_EQ(drawn, (std::set{key[0].symbol.diameter, key[3].symbol.diameter, key[6].symbol.diameter}));
}

TEST(Pictures, RefuseAViewWithNoStarInIt) {
  PlateOptions options = seen_from_above();
  const StarTable stars = make_star_table({{"Behind", {0, 0, 20}, 1}});
  EXPECT_TRUE(test::fails_with(
      [&] {
        draw_picture(test::scene_for(options, stars), test::medium_of({100, 100}));
      },
      {"none is in view"}));
}

TEST(Sky, FromAlphaCentauriTheSunIsABrightStarInCassiopeia) {
  const PlateOptions options =
      test::plate_of("stars: {where: mag < 1}, sky: {center: Cassiopeia, observer: alpha Cen}");
  const PlateScene plate = test::scene_for(options);
  const StarTable& stars = plate.scene.source.stars;
  const Row sun = *stars.find("Sun");
  EXPECT_NEAR(stars.mag()[sun], 0.5, 0.1);
  // Opposite α Centauri's 14h 40m, −60.8°, which is inside the boundary of Cassiopeia.
  EXPECT_LT(angle_between(stars.directions()[sun], direction_of({degrees(39.9), degrees(60.8)})),
            degrees(0.1));
  EXPECT_TRUE(
      labeled_stars(draw_picture(plate, test::medium_of({186, 186}))).contains(plate.scene.index_of(sun)));
}

TEST(Sky, StarsWithNoGoodDistanceLieAtTheBack) {
  const StarTable stars =
      make_star_table({{"Near", {5, 0, 0}, 1},
                       {"Far", {50, 5, 0}, 1},
                       {.name = "Unknown", .position = kNowhere, .mag = 1, .direction = unit({1, 0, 0.1})}});
  const PlateOptions options = test::plate_of("sky: {center: [0, 0]}");
  const Picture picture =
      draw_picture(test::scene_for(options, stars), test::medium_of({100, 100}, DepthBudget{-2_mm, 4_mm}));
  EXPECT_NEAR(picture.stars.at(0).spot.parallax().value, -2, 1e-9);
  EXPECT_NEAR(picture.stars.at(2).spot.parallax().value, 4, 1e-9);
}

TEST(Sky, AMisspelledConstellationGetsTheNearestName) {
  const PlateOptions options = test::plate_of("sky: Casiopeia");
  EXPECT_TRUE(test::fails_with([&] { test::scene_for(options); }, {"Cassiopeia"}));
}

}  // namespace
}  // namespace stereoatlas
