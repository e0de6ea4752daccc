#include <gtest/gtest.h>

#include "output/specimen.h"
#include "support/raster.h"

namespace stereoatlas::test {
namespace {

constexpr double kViewingDpi = 200;

// A program that shows one of the formats, as a command that writes seen.png.
struct Viewer {
  const char *name, *file, *command;
};
void PrintTo(const Viewer& viewer, std::ostream* out) { *out << viewer.name; }

struct EveryViewer : testing::TestWithParam<Viewer>, Press {
  Raster view(const Sheet& sheet) {
    write(GetParam().file, {sheet}, {.dpi = kViewingDpi});
    EXPECT_EQ(said_by(fmt::format(fmt::runtime(GetParam().command), kViewingDpi)), "");
    return Raster::of_png(folder.path("seen.png"), kViewingDpi, Millimeters(sheet.size.height));
  }
};

INSTANTIATE_TEST_SUITE_P(
    Formats, EveryViewer,
    testing::Values(Viewer{"Poppler", "a.pdf", "pdftoppm -r {} -png -singlefile a.pdf seen"},
                    Viewer{"MuPDF", "a.pdf", "mutool draw -q -N -r {} -o seen.png a.pdf"},
                    Viewer{"Ghostscript", "a.pdf",
                           "gs -q -sDEVICE=png16m -r$((4 * {})) -dDownScaleFactor=4 -o seen.png a.pdf"},
                    Viewer{"Librsvg", "a.svg", "rsvg-convert -d {0} -p {0} -o seen.png a.svg"},
                    Viewer{"Png", "a.png", "cp a.png seen.png"}));

TEST_P(EveryViewer, AgreesWithAFinerPng) {
  const Raster seen = view(specimen());
  const Raster fine = Raster::of_png(write("fine.png", {specimen()}, {.dpi = 300}), 300, 101.6_mm);
  double worst = 0;
  for (int Pixel::*channel : {&Pixel::r, &Pixel::g, &Pixel::b}) {
    const auto ink = [&](Pixel pixel) { return pixel.*channel / 255.0; };
    // Tiles of a tenth of an inch are whole pixels in both, and smaller than any mark but the least dots.
    for (int tile = 0; tile < 50 * 40; ++tile) {
      const Rect area = Rect{0, 0, 2.54, 2.54}.moved(Vec2{tile % 50 * 1.0, std::floor(tile / 50.0)} * 2.54);
      worst = std::max(worst, std::abs(seen.ink_area(area, ink) - fine.ink_area(area, ink)) / (2.54 * 2.54));
    }
  }
  EXPECT_LT(worst, 0.1);
}

TEST_P(EveryViewer, ShowsDotsAtTheirPlacesAndSizes) {
  Sheet sheet{{127, 101.6}};
  // More than one stretch of relative moves.
  for (int i = 0; i < 600; ++i) {
    sheet.drawing.add(
        Dot{{4 + i % 30 * 4.013, 4 + std::floor(i / 30.0) * 4.507}, i % 7 == 0 ? 2_mm : 1_mm, kBlack});
  }
  const Raster seen = view(sheet);
  for (const Mark& mark : sheet.drawing.marks) {
    const Dot& dot = std::get<Dot>(mark);
    ASSERT_LT(length(seen.centroid(dot.center, 1.5_mm).value() - dot.center), 0.05);
    const double diameter = std::sqrt(seen.ink_area(Rect::around(dot.center, {3, 3})) * 4 / kPi);
    ASSERT_NEAR(diameter, dot.diameter.value, 0.07);
  }
}

TEST_P(EveryViewer, ComposesEachEyeAloneAndThenBlends) {
  const Raster seen = view(specimen());
  const Pixel black{0, 0, 0}, white{255, 255, 255}, cyan{0, 255, 255}, red{255, 0, 0};
  EXPECT_EQ(seen.at({31, 19}), black);
  EXPECT_EQ(seen.at({19, 19}), white);
  EXPECT_EQ(seen.at({27, 19}), cyan);
  EXPECT_EQ(seen.at({40, 19}), red);
  EXPECT_EQ(seen.at({29, 28}), white) << "outside the clip";
  EXPECT_EQ(seen.at({90, 19}), white);
  EXPECT_EQ(seen.at({86, 19}), cyan);
}

TEST_P(EveryViewer, BlendsWithAGroundOutsideTheEnclosingGroup) {
  Sheet sheet{{25.4, 25.4}};
  sheet.drawing.add(filled(rectangle({0, 0, 25, 25}), rgb(0xFFFF00)));
  Drawing eye, frame;
  eye.add(Dot{{10, 10}, 8_mm, kCyan});
  frame.place(eye, {}, {}, Blend::multiply);
  sheet.drawing.place(frame, Affine::translation({2, 2}), {rectangle({0, 0, 20, 20})});
  EXPECT_EQ(view(sheet).at({12, 12}), (Pixel{0, 255, 0}));
}

TEST_P(EveryViewer, ShowsWhatIsVisibleOfWildMarksAndNothingElse) {
  Sheet sheet{{50.8, 50.8}};
  Drawing& page = sheet.drawing;
  Drawing blot;
  blot.add(Dot{{25, 40}, 9_mm, kBlack});
  for (const double wild : {kMissing, kInfinity, -kInfinity, 1e300, -1e12, 1.7e308}) {
    page.add(Dot{{wild, 40}, 2_mm, kBlack});
    page.add(Line{{wild, wild}, {wild, 40}, {}});
    page.add(pen().line("far", {25, wild}));
    page.add(Image{{wild, wild, wild, wild}, 1, 1, 1, std::make_shared<std::vector<std::uint8_t>>(1)});
    page.place(blot, Affine::translation({wild, 0}));
    page.place(blot, Affine::scaling(wild, wild), {}, Blend::multiply);
    page.place(blot, {}, {circle({wild, 0}, 5_mm)});
    sheet.links.push_back({{wild, 0, 5, wild}, 1});
    sheet.trim = Rect{0, wild, wild, 5};
  }
  page.place(blot, Affine::scaling(1, 0));
  page.add(Dot{{25, 40}, Millimeters(kMissing), kBlack});
  page.add(Line{{5, 40}, {45, 40}, {kBlack, Millimeters(kMissing)}});
  page.add(pen(Face::sans, Millimeters(kMissing)).line("no size", {5, 40}));
  page.add(Line{{10, 20}, {1e30, 20}, {kBlack, 1_mm}});
  page.add(filled({{{-1e15, 10}, {1e15, 10}, {0, -1e15}}}, kRed));

  const Raster seen = view(sheet);
  EXPECT_EQ(seen.ink_area({0, 21, 50, 50}), 0);
  EXPECT_EQ(seen.at({50, 20}), Pixel{});
  EXPECT_EQ(seen.at({25, 9}), (Pixel{255, 0, 0}));
}

}  // namespace
}  // namespace stereoatlas::test
