// Phantograms and the calibration page, seen through red and cyan lenses.
#include "core/geometry/space.h"
#include "system/printed/printed_job.h"

namespace stereoatlas::test {
namespace {

double through_red(Pixel pixel) { return 1 - pixel.r / 255.0; }
double through_cyan(Pixel pixel) { return 1 - pixel.g / 255.0; }

using Phantogram = PrintedJob;

TEST_F(Phantogram, RaysFromTheEyesMeetInATrueModelAboveTheTable) {
  const std::array<Vec3, 3> stars{{{-4, 1, 0}, {0, -1, 3}, {4, 2, 1}}};
  folder.write("three.csv", "name,x,y,z\nA,-4,1,0\nB,0,-1,3\nC,4,2,1\n");
  const Rect frame = frame_box(
      print(fmt::format("catalogs: {{own: three.csv}}\nplates: [{{{}, camera: {{orbit: {{azimuth: -90}}}},\n"
                        "  layout: {{preset: phantogram, phantogram: {{eye_height: 400, eye_distance: 300, "
                        "eye_separation: 60}}}}}}]",
                        kOnlyDots))["plates"][0]["frames"][0]);
  const Raster page = render(1, 400, frame);

  std::array<Vec3, 3> model;
  for (std::size_t i = 0; i < model.size(); ++i) {
    const double left = frame.left + frame.width() / 3 * static_cast<double>(i);
    const auto dot = [&](const InkMeasure& lens) {
      const Rect box = page.ink_bounds({left, frame.bottom, left + frame.width() / 3, frame.top}, lens);
      return page.centroid(box.center(), 2_mm, lens).value() - frame.center();
    };
    const Vec2 for_left = dot(through_red);
    const Vec2 for_right = dot(through_cyan);
    EXPECT_NEAR(for_left.y, for_right.y, 0.02);
    const Vec3 eye{-30, -300, 400};
    model[i] = eye + (Vec3{for_left.x, for_left.y, 0} - eye) * (60 / (60 + for_left.x - for_right.x));
    EXPECT_GT(model[i].z, 0);
  }
  const double scale = (model[2].x - model[0].x) / 8;
  EXPECT_GT(scale, 12);
  for (const std::size_t i : {1U, 2U})
    EXPECT_LT(length(model[i] - model[0] - (stars[i] - stars[0]) * scale), 0.6);
}

TEST_F(Phantogram, ThePageSaysWhereTheEyesGo) {
  EXPECT_TRUE(
      print(plates_in("{preset: phantogram, phantogram: {eye_height: 41cm}}", 1))["warnings"].empty());
  EXPECT_TRUE(
      mentions(shell("pdftotext job.pdf - | tr '\\n' ' '").out, {"41 cm above the table", "32 cm back"}));
}

using Calibration = PrintedJob;

TEST_F(Calibration, PatchesAndRungsAreWhatTheirLabelsSay) {
  ASSERT_TRUE(works("stereoatlas init calibration -o job.yaml --force; stereoatlas build job.yaml --strict"));
  const Raster page = render(1, 300, page_box(1, "MediaBox"));
  EXPECT_EQ(page.at(place_of_word(1, "#00ffff") + Vec2{0, 5}), (Pixel{0, 255, 255}));
  EXPECT_EQ(page.at(place_of_word(1, "#ff5959") + Vec2{0, 5}), (Pixel{255, 89, 89}));
  for (const auto& [label, parallax] : {std::pair("−3", -3.0), std::pair("+1", 1.0), std::pair("+5", 5.0)}) {
    const PaperPoint foot = place_of_word(1, label);
    const Rect rung{foot.x - 6, foot.y + 2, foot.x + 6, foot.y + 14};
    EXPECT_NEAR(
        page.ink_bounds(rung, through_cyan).center().x - page.ink_bounds(rung, through_red).center().x,
        parallax, 0.1);
  }
}

TEST_F(Calibration, ItNeedsAnAnaglyphAndRoom) {
  EXPECT_TRUE(refuses("plates: [layout: {preset: parallel, calibration: true}]", {"preset: anaglyph"}));
  EXPECT_TRUE(refuses("paper: a5\nplates: [layout: {preset: anaglyph, calibration: true}]",
                      {"calibration page needs", "124 × 186 mm"}));
}

}  // namespace
}  // namespace stereoatlas::test
