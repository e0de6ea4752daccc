// Recovers the hidden scene from the rendered page, as eyes do: by matching the dots with their repeats.
#include "cli/workspace.h"
#include "core/geometry/space.h"
#include "support/raster.h"

namespace stereoatlas::test {
namespace {

constexpr double kPeriod = 32;
constexpr double kStep = 0.1;  // one pixel of the rendering, and one cell of the dots
constexpr std::array<Vec3, 4> kBalls{{{-3, 2, 2}, {3, 2, 0}, {-4, -4, -3}, {4, -3, -1.5}}};

class Autostereogram : public Workspace {
 protected:
  // The first two stars are linked, and so are the second and the last.
  Autostereogram() {
    folder.write("four.csv", "name,x,y,z\nA,-3,2,2\nB,3,2,0\nC,-4,-4,-3\nD,4,-3,-1.5\n");
    folder.write("job.yaml", R"(catalogs: {own: four.csv}
defaults: {layout: {preset: autostereogram, width: 168mm, height: 116mm, key_chart: false}}
plates:
  - camera: {from: [0, 0, 10], at: [0, 0, 0], up: [0, 1, 0], fov: 60}
    stereo: {base: 0.8pc, window: 8pc}
    links: {within: 6.5pc}
    furniture: [fusion_dots]
    style: {star_size: 1mm}
)");
  }

  Raster print(const std::string& arguments = "") {
    const nlohmann::json frame = build("job.yaml " + arguments).at("plates").at(0)["frames"][0];
    box = Rect::around({frame["x"], frame["y"]}, {frame["width"], frame["height"]});
    return Raster::of_pdf(folder.path("job.pdf"), 1, kMillimetersPerInch / kStep, box.grown(5_mm));
  }

  // The picture is 100 mm high: the frame, less one ball.
  static double focal_length() { return 50 / tan(degrees(30)); }
  PaperPoint place_of(Vec3 point) const {
    return box.center() + Vec2{point.x, point.y} * (focal_length() / (10 - point.z));
  }
  static double parallax_of(Vec3 point) { return focal_length() * 0.8 * (1 / 8.0 - 1 / (10 - point.z)); }

  // The distance at which the dots around a point repeat best.
  static double repeat_at(const Raster& page, PaperPoint middle, int rows = 15) {
    std::pair<double, double> best{-kInfinity, 0};
    for (int pixels = 240; pixels <= 400; ++pixels) {
      const Vec2 half{pixels * kStep / 2, 0};
      double agreement = 0;
      for (int row = -rows; row <= rows; row += 3) {
        for (int column = -20; column <= 20; ++column) {
          const PaperPoint point = middle + Vec2{column * kStep, row * kStep};
          agreement += (darkness(page.at(point - half)) - 0.5) * (darkness(page.at(point + half)) - 0.5);
        }
      }
      best = std::max(best, {agreement, pixels * kStep});
    }
    return best.second;
  }

  // `toward` is −1 where nearer things repeat sooner.
  void expect_the_scene(const Raster& page, double toward) const {
    const auto lift_at = [&](Vec3 point, int rows = 15) {
      return toward * (repeat_at(page, place_of(point), rows) - kPeriod);
    };
    EXPECT_NEAR(lift_at({-1, 0, 0}), 0, 0.15);
    EXPECT_NEAR(lift_at({0, -5, 0}), 0, 0.15);
    const double farthest = lift_at(kBalls[2]);
    EXPECT_GT(farthest, 1.5);
    for (const Vec3 ball : kBalls)
      EXPECT_NEAR(lift_at(ball) - farthest, parallax_of(kBalls[2]) - parallax_of(ball), 0.2);
    // A rod is thinner than a ball, and so bulges less.
    const Vec3 on_rod = (kBalls[0] + kBalls[1]) / 2;
    EXPECT_NEAR(lift_at(on_rod, 9) - farthest, parallax_of(kBalls[2]) - parallax_of(on_rod) - 0.65, 0.25);
  }

  Rect box;
};

TEST_F(Autostereogram, CorrelationRecoversTheDepthsOfBallsAndRods) {
  const Raster page = print();
  expect_the_scene(page, -1);
  for (const double side : {-0.5, 0.5}) {
    const PaperPoint expected{box.center().x + side * kPeriod, box.top + 3.1};
    EXPECT_NEAR(page.centroid(expected, 1.5_mm).value().x, expected.x, 0.1) << "a guide dot";
  }
  // To one eye a ball is dots like any others.
  EXPECT_NEAR(page.ink_area(Rect::around(place_of(kBalls[0]), {16, 16})) / 256, 0.5, 0.08);
}

TEST_F(Autostereogram, ForCrossedEyesNearThingsRepeatLater) {
  expect_the_scene(print("--set defaults.layout.preset=autostereogram_cross"), 1);
}

TEST_F(Autostereogram, TheSeedAloneDecidesThePattern) {
  EXPECT_TRUE(works(R"(stereoatlas build job.yaml -o a.pdf; stereoatlas build job.yaml -o b.pdf --threads 1
stereoatlas build job.yaml -o c.pdf --set defaults.layout.autostereogram.seed=2
cmp a.pdf b.pdf; if cmp -s a.pdf c.pdf; then false; fi)"));
}

TEST_F(Autostereogram, WhatCannotBeSeenIsRefused) {
  const std::string check = "stereoatlas check job.yaml --set defaults.layout.";
  EXPECT_TRUE(ends_with(1, check + "width=60mm", {"too small", "period"}));
  EXPECT_TRUE(ends_with(1, check + "'autostereogram.colors=[red, red]'", {"one color"}));
  EXPECT_TRUE(ends_with(1, check + "'frames=[left, right]'", {"one frame"}));
}

}  // namespace
}  // namespace stereoatlas::test
