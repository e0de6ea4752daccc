// Builds the screen layouts, and compares their pixels with those of the two plain files of `dual`.
#include "cli/workspace.h"
#include "support/raster.h"

namespace stereoatlas::test {
namespace {

constexpr int kWidth = 640;
constexpr int kHeight = 360;

class Screens : public Workspace {
 protected:
  // Near is in the upper half of the picture, and Far in the lower.
  Screens() {
    folder.write("two.csv", "name,x,y,z\nNear,-1,2,3\nFar,2,-3,-3\n");
    folder.write("job.yaml", R"(catalogs: {own: two.csv}
defaults: {layout: {screen: {pixels: [640, 360]}}}
plates:
  - camera: {from: [0, 0, 10], at: [0, 0, 0], up: [0, 1, 0], fov: 60}
    labels: none
    guides: none
    furniture: none
    style: {star_size: 4mm, star_color: white}
)");
  }

  nlohmann::json make(const std::string& preset, const std::string& more = "") {
    const nlohmann::json job =
        build("job.yaml --strict -o " + preset + ".png --set defaults.layout.preset=" + preset + more);
    EXPECT_EQ(job["status"], "built") << job;
    return job["plates"][0];
  }

  // One pixel to the millimeter.
  Raster image(const std::string& name, int height = kHeight) const {
    return Raster::of_png(folder.path(name + ".png"), kMillimetersPerInch, Millimeters(height));
  }

  static PaperPoint star_in(const Raster& picture, const Rect& area) {
    const auto light = [](Pixel pixel) { return std::max(0, pixel.r - 20) / 235.0; };
    return picture.centroid(picture.ink_bounds(area, light).center(), 9_mm, light).value();
  }
  static constexpr Rect kUpper{0, kHeight * 0.5, kWidth, kHeight};
  static constexpr Rect kLower{0, 0, kWidth, kHeight * 0.5};

  // The parallax of Near and of Far, in percent of the width.
  std::array<double, 2> measured_depth() const {
    const Raster left = image("dual-left");
    const Raster right = image("dual-right");
    const auto percent = [&](const Rect& area) {
      const Vec2 apart = star_in(right, area) - star_in(left, area);
      EXPECT_NEAR(apart.y, 0, 0.05);
      return 100 * apart.x / kWidth;
    };
    return {percent(kUpper), percent(kLower)};
  }

  // The largest difference from a plain file, over every `step`th row from `first`.
  int difference(const Raster& packed, const std::string& plain_name, int right_by, int down_by,
                 int first = 0, int step = 1) const {
    const Raster plain = image(plain_name);
    int most = 0;
    for (int row = first; row < kHeight; row += step) {
      for (int x = 0; x < kWidth; ++x)
        most = std::max(most, std::abs(packed.pixel(x + right_by, row + down_by).r - plain.pixel(x, row).r));
    }
    return most;
  }
};

TEST_F(Screens, TheDepthIsTheStatedShareOfTheWidth) {
  const nlohmann::json plate = make("dual");
  const auto [front, back] = measured_depth();
  EXPECT_NEAR(front, -1, 0.03);
  EXPECT_NEAR(back, 2, 0.03);
  EXPECT_NEAR(plate["parallax"]["far"], 40, 0.1);
  EXPECT_EQ(plate["frames"][0]["width"], 2000);
}

TEST_F(Screens, OnACinemaScreenTheEyesNeverDiverge) {
  const nlohmann::json plate = make("dual", " --set defaults.layout.screen.width=10000mm");
  EXPECT_NEAR(measured_depth()[1] / 100 * 10000, 63, 3);
  EXPECT_NEAR(plate["parallax"]["far"], 63, 0.1);
}

TEST_F(Screens, FullPackingsHoldEachEyesPixelsInItsPlace) {
  for (const char* preset : {"dual", "side_by_side", "over_under", "interlaced", "sequential"}) make(preset);
  constexpr int kRounding = 24;
  const Raster wide = image("side_by_side");
  ASSERT_EQ(std::pair(wide.width(), wide.height()), std::pair(2 * kWidth, kHeight));
  EXPECT_LT(difference(wide, "dual-left", 0, 0), kRounding);
  EXPECT_LT(difference(wide, "dual-right", kWidth, 0), kRounding);
  EXPECT_GT(difference(wide, "dual-right", 0, 0), 200);

  const Raster tall = image("over_under", 2 * kHeight);
  ASSERT_EQ(std::pair(tall.width(), tall.height()), std::pair(kWidth, 2 * kHeight));
  EXPECT_LT(difference(tall, "dual-left", 0, 0), kRounding);
  EXPECT_LT(difference(tall, "dual-right", 0, kHeight), kRounding);

  EXPECT_LT(difference(image("interlaced"), "dual-left", 0, 0, 0, 2), kRounding);
  EXPECT_LT(difference(image("interlaced"), "dual-right", 0, 0, 1, 2), kRounding);
  EXPECT_EQ(difference(image("sequential-001"), "dual-left", 0, 0), 0);
  EXPECT_EQ(difference(image("sequential-002"), "dual-right", 0, 0), 0);
}

TEST_F(Screens, HalfWidthSqueezesEachPictureIntoItsHalf) {
  make("dual");
  make("side_by_side_half");
  const Raster both = image("side_by_side_half");
  ASSERT_EQ(std::pair(both.width(), both.height()), std::pair(kWidth, kHeight));
  for (const auto& [name, start] : {std::pair("dual-left", 0.0), std::pair("dual-right", kWidth * 0.5)}) {
    const PaperPoint full = star_in(image(name), kUpper);
    const PaperPoint squeezed = star_in(both, {start, kUpper.bottom, start + kWidth * 0.5, kHeight});
    EXPECT_NEAR(squeezed.x, start + full.x / 2, 0.15);
    EXPECT_NEAR(squeezed.y, full.y, 0.15);
  }
}

TEST_F(Screens, TheTwoFilesOfAPlateShareItsNumber) {
  folder.write("job.yaml",
               "defaults: {stars: {nearest: 5}, layout: {preset: dual, screen: {pixels: [320, 180]}}}\n"
               "plates: [title: One, title: Two]");
  EXPECT_EQ(shell("stereoatlas build job.yaml -o a.png >&2; echo *.png").out,
            "a-001-left.png a-001-right.png a-002-left.png a-002-right.png\n");
}

TEST_F(Screens, UnusableScreensAreRefused) {
  const std::string check = "stereoatlas check job.yaml --set defaults.layout.";
  EXPECT_TRUE(ends_with(1, check + "'screen.depth_percent=[2, -1]'", {"front to back"}));
  EXPECT_TRUE(ends_with(1, check + "'screen.pixels=[4000, 100]'", {"8 times"}));
  EXPECT_TRUE(ends_with(1, check + "preset=triplet", {"one or two frames"}));
}

}  // namespace
}  // namespace stereoatlas::test
