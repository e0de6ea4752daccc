// Measures reels on the rendered page, against the sizes of a View-Master viewer.
#include "system/printed/printed_job.h"

namespace stereoatlas::test {
namespace {

constexpr double kHalfPitch = 65.25 / 2;
constexpr Size kAperture{11.75, 10.5};

class Reels : public PrintedJob {
 protected:
  // Scene k has a star in the window's plane at x = k - 3, and all have one far star below.
  nlohmann::json print_numbered(const std::string& reel_keys) const {
    std::string stars = "name,x,y,z\nFar,5,-6,-10\n";
    std::string job = fmt::format(
        "catalogs: {{own: marks.csv}}\ndefaults: {{{}, stereo: {{base: 1pc}}, layout: {{preset: viewmaster, "
        "reel: {{{}}}}},\n"
        "  camera: {{from: [0, 0, 10], at: [0, 0, 0], up: [0, 1, 0], fov: 60}}}}\nplates:\n",
        kOnlyDots, reel_keys);
    for (int scene = 0; scene < 7; ++scene) {
      stars += fmt::format("S{},{},3,0\n", scene, scene - 3);
      job += fmt::format("  - stars: {{where: 'name in [\"Far\", \"S{}\"]'}}\n", scene);
    }
    folder.write("marks.csv", stars);
    return print(job);
  }

  // Each stroke turns the reel clockwise by a seventh. `page_from_reel` is how it lies in the viewer.
  static Affine page_from_viewer(const Affine& page_from_reel, int strokes) {
    return page_from_reel * Affine::rotation(degrees(360.0 / 7 * strokes));
  }

  static void expect_each_scene_in_both_windows(const Raster& film, const Affine& page_from_reel) {
    const double focal_length = kAperture.height / 2 * std::sqrt(3);
    for (int scene = 0; scene < 7; ++scene) {
      for (const double side : {-1.0, 1.0}) {
        SCOPED_TRACE(fmt::format("scene {}, {} eye", scene + 1, side < 0 ? "left" : "right"));
        const Affine page_from_window =
            page_from_viewer(page_from_reel, scene) * Affine::translation({side * kHalfPitch, 0});
        const double eye = side / 2;
        for (const auto& [x, y, depth] : {std::array{scene - 3.0, 3.0, 10.0}, std::array{5.0, -6.0, 20.0}}) {
          const PaperPoint expected =
              page_from_window *
              PaperPoint{focal_length * ((x - eye) / depth + eye / 10), focal_length * y / depth};
          const auto dot = film.centroid(expected, 0.8_mm);
          ASSERT_TRUE(dot);
          EXPECT_LT(length(*dot - expected), 0.03);
        }
      }
    }
  }
};

TEST_F(Reels, EachStrokeBringsTheNextSceneUprightToBothEyes) {
  const nlohmann::json report = print_numbered("");
  const Rect disc = page_box(1, "TrimBox");
  const Raster film = render(1, 1200, disc.grown(1_mm));
  const Rect rim = film.ink_bounds(Rect::around(disc.center(), {91.5, 2}));
  EXPECT_NEAR(rim.width(), 90, 0.15);
  EXPECT_NEAR(rim.center().x, disc.center().x, 0.03);
  expect_each_scene_in_both_windows(film, Affine::origin_at(disc.center()));
  for (int scene = 0; scene < 7; ++scene) {
    const nlohmann::json& right = report["plates"][scene]["frames"][1];
    EXPECT_EQ(right["eye"], "right");
    EXPECT_NEAR(right["rotation"].get<double>(), 360.0 / 7 * scene, 0.01);
    EXPECT_LT(
        length(frame_box(right).center() - disc.center() - heading(degrees(360.0 / 7 * scene)) * kHalfPitch),
        0.01);
  }
}

TEST_F(Reels, MirroredFilmIsRightWhenTurnedOver) {
  print_numbered("mirrored: true, masks: false");
  const Rect disc = page_box(1, "TrimBox");
  expect_each_scene_in_both_windows(render(1, 900, disc),
                                    Affine::origin_at(disc.center()) * Affine::scaling(-1, 1));
}

// An odd slot angle, because the usual reel is its own mirror image.
TEST_F(Reels, BothMasksOpenOverTheFramesSlotsAndHub) {
  print_numbered("color: black, slot_angle: 88");
  for (const int page : {2, 3}) {
    const Rect disc = page_box(page, "TrimBox");
    const Raster mask = render(page, 400, disc);
    const Affine page_from_reel = Affine::origin_at(disc.center()) * Affine::scaling(page == 2 ? 1 : -1, 1);
    const auto expect_hole = [&](const Affine& page_from_hole, Size size) {
      for (const Vec2 way : {Vec2{1, 0}, Vec2{-1, 0}, Vec2{0, 1}, Vec2{0, -1}}) {
        const PaperPoint edge{way.x * size.width / 2, way.y * size.height / 2};
        EXPECT_LT(darkness(mask.at(page_from_hole * (edge - way * 0.12))), 0.5) << page;
        EXPECT_GT(darkness(mask.at(page_from_hole * (edge + way * 0.12))), 0.5) << page;
      }
    };
    expect_hole(page_from_reel, {7, 7});
    for (int scene = 0; scene < 7; ++scene) {
      const Affine turned = page_from_viewer(page_from_reel, scene);
      for (const double side : {-1.0, 1.0})
        expect_hole(turned * Affine::translation({side * kHalfPitch, 0}), kAperture);
      expect_hole(turned * Affine::rotation(degrees(88)) * Affine::translation({40.6, 0}), {4.5, 2});
    }
  }
}

TEST_F(Reels, ACaptionStandsAboveTheHubWhileItsSceneIsInView) {
  print(plates_in("viewmaster", 7));
  const Rect disc = page_box(2, "TrimBox");
  const Vec2 first = place_of_word(2, "Plate1") - disc.center();
  EXPECT_NEAR(first.x, 0, 0.1);
  EXPECT_NEAR(first.y, 17, 5);
  const Raster mask = render(2, 300, disc);
  const auto ink_in_wedge = [&](const Raster& page, int scene) {
    return page.centroid(disc.center() + heading(degrees(90 + 360.0 / 7 * scene)) * 19, 4_mm).has_value();
  };
  for (int scene = 0; scene < 7; ++scene) EXPECT_TRUE(ink_in_wedge(mask, scene));
  print(plates_in("viewmaster", 3));
  const Raster shorter = render(2, 300, disc);
  for (int scene = 0; scene < 7; ++scene) EXPECT_EQ(ink_in_wedge(shorter, scene), scene < 3);
}

TEST_F(Reels, PlatesFillReelsAndAShortOneSaysSo) {
  const nlohmann::json report = print(plates_in("viewmaster", 4 * 7 + 2, "letter"));
  EXPECT_EQ(report["pages"], 6);
  EXPECT_EQ(report["plates"][27]["page"], 1);
  EXPECT_EQ(report["plates"][28]["page"], 4);
  ASSERT_EQ(report["warnings"].size(), 1U);
  EXPECT_TRUE(mentions(report["warnings"].dump(), {"reel 5 has only 2 of its 7 scenes", "5 plates"}));
}

TEST_F(Reels, ACrowdedSkyIsThinnedToWhatAFrameHolds) {
  const nlohmann::json plate = print("plates: [{sky: Orion, layout: viewmaster}]")["plates"][0];
  EXPECT_EQ(plate["stars"], 60);
  EXPECT_LE(plate["labels"]["placed"].get<int>(), 4);
  EXPECT_NEAR(plate["parallax"]["far"].get<double>(), 0.5, 0.01);
  // The tip of the club is fainter than most that are left out, but the figure needs it.
  EXPECT_TRUE(works("stereoatlas stars job.yaml --plate 1 >shown.csv; grep 'χ² Ori' shown.csv"));
}

TEST_F(Reels, SizesThatCannotBeCutAreRefused) {
  const auto reel = [](const std::string& keys) {
    return "plates: [layout: {preset: viewmaster, " + keys + "}]";
  };
  EXPECT_TRUE(refuses(reel("height: 13mm"), {"overlap", "11.75 × 13 mm"}));
  EXPECT_TRUE(refuses(reel("pitch: 80mm"), {"leave the reel", "90 mm"}));
  EXPECT_TRUE(refuses(reel("reel: {scenes: 6}"), {"odd number"}));
  EXPECT_TRUE(refuses(reel("reel: {slot_radius: 44mm}"), {"drive slots", "leave a disc"}));
  EXPECT_TRUE(refuses(reel("reel: {slot_radius: 36mm, slot_angle: 0}"), {"cut the frames"}));
  EXPECT_TRUE(refuses(reel("reel: {captions: [12, 30]}"), {"captions from 12 mm to 30 mm"}));
  EXPECT_TRUE(refuses("paper: a6\n" + reel(""), {"the reel is 90 × 90 mm", "81 × 124 mm"}));
}

}  // namespace
}  // namespace stereoatlas::test
