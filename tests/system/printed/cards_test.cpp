// Measures cards, their sheets and their cut lines as they are rendered.
#include "system/printed/printed_job.h"

namespace stereoatlas::test {
namespace {

class Cards : public PrintedJob {
 protected:
  // Where a narrow strip along x passes from paper to ink or back.
  static std::vector<double> edges_along(const Raster& page, double y, double from, double to) {
    constexpr double kStep = 0.005;
    std::vector<double> edges;
    const auto is_ink = [&](double x) { return darkness(page.at({x, y})) > 0.5; };
    for (int i = 1; from + i * kStep < to; ++i) {
      if (is_ink(from + i * kStep) != is_ink(from + (i - 1) * kStep)) edges.push_back(from + i * kStep);
    }
    return edges;
  }
};

TEST_F(Cards, AHolmesCardHasItsSizeAndSeparationsOnPaper) {
  folder.write("two.csv", "name,x,y,z\nNear,0,1,2\nFar,0,-1,-2\n");
  print(fmt::format(
      "catalogs: {{own: two.csv}}\nplates: [{{{}, layout: {{preset: holmes, card: {{color: black}}}},\n"
      "  camera: {{from: [0, 0, 10], at: [0, 0, 0], up: [0, 1, 0], fov: 60}}}}]",
      kOnlyDots));
  const Rect card = page_box(1, "TrimBox");
  const Raster page = render(1, 1200, card.grown(8_mm));

  // The knife follows the crop marks.
  const auto mark_near = [&](double x, double y) { return page.centroid({x, y}, 1_mm).value(); };
  const double left = mark_near(card.left, card.bottom - 6).x;
  const double top = mark_near(card.right + 6, card.top).y;
  EXPECT_NEAR(mark_near(card.right, card.bottom - 6).x - left, 176.8, 0.05);
  EXPECT_NEAR(top - mark_near(card.right + 6, card.bottom).y, 88.9, 0.05);

  // From the left: the bleed, a frame, the septum, a frame, the bleed.
  const std::vector<double> expected{-3, 13.4, 87.4, 89.4, 163.4, 179.8};
  const std::vector<double> edges = edges_along(page, card.bottom + 20, card.left - 3.5, card.right + 3.5);
  ASSERT_EQ(edges.size(), expected.size());
  for (std::size_t i = 0; i < edges.size(); ++i) EXPECT_NEAR(edges[i] - left, expected[i], 0.05);

  const auto window_at = [&](double x) {
    return page.ink_bounds({x, card.bottom, x + 0.03, card.top}, brightness);
  };
  const Rect middle = window_at(left + 50.4);
  EXPECT_NEAR(middle.height(), 76, 0.05);
  EXPECT_NEAR(middle.top - window_at(left + 13.45).top, 8, 0.1);

  for (const auto& [rise, separation] : {std::pair(8.0, 76.0), std::pair(-5.3, 80.0)}) {
    const auto dot_near = [&, y = middle.center().y + rise](double x) {
      return page.centroid({left + x, y}, 4_mm).value();
    };
    EXPECT_LT(length(dot_near(126.4) - dot_near(50.4) - Vec2{separation, 0}), 0.05);
  }
}

TEST_F(Cards, ASheetHasARulerOf100MillimetersOnEachAxis) {
  print(plates_in("{preset: 6x13, card: {bleed: 2mm}}", 1));
  EXPECT_NEAR(page_box(1, "BleedBox").width() - page_box(1, "TrimBox").width(), 4, 0.01);
  // A reel has no crop marks, so its margins hold only the rulers. Their numbered ticks are 2.4 mm long.
  print(plates_in("viewmaster", 7));
  const auto ink_in = [&](const Rect& area, double dpi) { return render(1, dpi, area).ink_bounds(area); };
  const double above = ink_in({20, 243, 200, 260}, 300).bottom + 2;
  const double beside = ink_in({0, 60, 11, 240}, 300).right - 2;
  const double tick_width = points(0.25).value;
  EXPECT_NEAR(ink_in({20, above, 200, above + 0.2}, 1200).width() - tick_width, 100, 0.05);
  EXPECT_NEAR(ink_in({beside - 0.2, 60, beside, 240}, 1200).height() - tick_width, 100, 0.05);
}

TEST_F(Cards, AsManyAsFitGoOnASheetTurnedIfThatFitsMore) {
  const std::vector<std::tuple<std::string, std::string, int, double>> cases{
      {"holmes", "a4", 3, 0},
      {"holmes", "letter", 2, 0},
      {"holmes", "{size: a4, orientation: landscape}", 3, 90},
      {"6x13", "a4", 4, 90},
      {"pocket", "letter", 4, 90},
      {"realist", "a4", 8, 90},
      {"mirror", "a3", 1, 90},
      {"mirror", "tabloid", 1, 90},
      {"flipbook", "a4", 9, 90},
      {"4x6", "a4", 1, 0}};
  for (const auto& [preset, paper, count, rotation] : cases) {
    SCOPED_TRACE(preset + " on " + paper);
    const nlohmann::json plates = print(plates_in(preset, count + 1, paper))["plates"];
    EXPECT_EQ(plates[count - 1]["page"], 1);
    EXPECT_EQ(plates[count]["page"], 2);
    EXPECT_NEAR(plates[0]["frames"][0]["rotation"].get<double>(), rotation, 1e-6);
  }
  EXPECT_NEAR(page_box(1, "MediaBox").width(), 152.4, 0.01);
  EXPECT_NEAR(page_box(1, "MediaBox").height(), 101.6, 0.01);
}

// Three cards of four leave a sheet that is not its own mirror image.
TEST_F(Cards, EachBackLiesBehindItsFrontAndUprightForEitherFlip) {
  for (const bool portrait : {true, false}) {
    for (const bool long_edge : {true, false}) {
      SCOPED_TRACE(fmt::format("portrait {}, long edge {}", portrait, long_edge));
      const nlohmann::json plates = print(plates_in(
          fmt::format("{{preset: 6x13, card: {{backs: true, flip: {}_edge}}}}", long_edge ? "long" : "short"),
          3, portrait ? "a4" : "{size: a4, orientation: landscape}"))["plates"];
      const Rect sheet = page_box(2, "MediaBox");
      for (const nlohmann::json& plate : plates) {
        const PaperPoint back = place_of_word(2, plate["title"]);
        const PaperPoint through = portrait == long_edge ? PaperPoint{sheet.right - back.x, back.y}
                                                         : PaperPoint{back.x, sheet.top - back.y};
        const PaperPoint pair =
            lerp(frame_box(plate["frames"][0]).center(), frame_box(plate["frames"][1]).center(), 0.5);
        const Vec2 on_card =
            Affine::rotation(degrees(-plate["frames"][0]["rotation"].get<double>())) * (through - pair);
        // The title is at the top right of the back, so behind the top left of the front.
        EXPECT_NEAR(on_card.y, 33, 6);
        EXPECT_NEAR(on_card.x, -25, 25);
      }
    }
  }
}

TEST_F(Cards, ABackHasTheCaptionAKeyChartAndAStarTable) {
  print(
      "plates: [{caption: Words behind., stars: {within: 3pc}, layout: {preset: holmes, card: {backs: "
      "true}}}]");
  const std::string back = shell("pdftotext -f 2 -l 2 -layout job.pdf - | tr -s ' '").out;
  EXPECT_TRUE(mentions(back, {"Words behind.", "Hipparcos", "−1.5 2.6"}));
  EXPECT_NE(back.find("Sirius"), back.rfind("Sirius")) << "in the chart and in the table";
}

TEST_F(Cards, CutLinesAreInTrueMillimetersWhereTheCardsAre) {
  print("cut_lines: true\n" + plates_in("holmes", 1));
  ASSERT_TRUE(works("rsvg-convert -b white -d 300 -p 300 -o cuts.png job-cuts.svg"));
  const Rect cut =
      Raster::of_png(folder.path("cuts.png"), 300, 297_mm).ink_bounds({0, 150, 210, 297}, [](Pixel pixel) {
        return pixel.g < 250 ? 1.0 : 0.0;
      });
  const Rect card = page_box(1, "TrimBox");
  EXPECT_LT(length(cut.center() - card.center()), 0.1);
  EXPECT_NEAR(cut.width(), 176.8, 0.2);
  EXPECT_NEAR(cut.height(), 88.9, 0.2);
}

TEST_F(Cards, ThePdfSvgAndPngOfASheetAgree) {
  for (const std::string layout :
       {"{preset: holmes, card: {color: tan}}", "{preset: viewmaster, reel: {masks: false}}", "flipbook"}) {
    SCOPED_TRACE(layout);
    print("dpi: 200\n" + plates_in(layout, 1, "[254mm, 127mm]"));
    ASSERT_TRUE(
        works("stereoatlas build job.yaml -o job.svg; stereoatlas build job.yaml -o png.png\n"
              "rsvg-convert -b white -d 200 -p 200 -o svg.png job.svg; mutool draw -q -N -r 200 -o pdf.png "
              "job.pdf"));
    const Raster png = Raster::of_png(folder.path("png.png"), 200, 127_mm);
    for (const char* other : {"pdf.png", "svg.png"}) {
      const Raster seen = Raster::of_png(folder.path(other), 200, 127_mm);
      double worst = 0;
      double ink = 0;
      for (int tile = 0; tile < 100 * 50; ++tile) {
        const auto [row, column] = std::div(tile, 100);
        const Rect area = Rect{0, 0, 2.54, 2.54}.moved({column * 2.54, row * 2.54});
        const double own = png.ink_area(area);
        ink += own;
        worst = std::max(worst, std::abs(seen.ink_area(area) - own) / (2.54 * 2.54));
      }
      EXPECT_GT(ink, 100);
      EXPECT_LT(worst, 0.1) << other;
    }
  }
}

TEST_F(Cards, FramesOrCardsThatDoNotFitAreRefusedWithTheSizes) {
  EXPECT_TRUE(refuses("plates: [layout: {preset: 6x13, width: 64mm}]",
                      {"job.yaml:2", "overlap", "64 mm wide", "62 mm apart"}));
  EXPECT_TRUE(refuses("plates: [layout: {preset: holmes, width: 90mm}]",
                      {"leave the card", "182 × 79.4 mm", "176.8 × 88.9 mm"}));
  EXPECT_TRUE(refuses("plates: [layout: mirror]", {"job.yaml:2", "392 × 226 mm", "186 × 273 mm"}));
}

// The lopsided scene would be framed anew at each turn. Its star on the axis must not move for either eye.
TEST_F(Cards, AFlipbookKeepsOneScaleAndOneBase) {
  folder.write("turning.csv", "name,x,y,z\nAxis,0,0,3\nOut,4,0,-1\n");
  const nlohmann::json plates = print(fmt::format(
      "catalogs: {{own: turning.csv}}\ndefaults: {{{}, stars: {{within: 5pc}}, layout: flipbook}}\n"
      "plates: [camera: {{orbit: {{azimuth: 0}}}}, camera: {{orbit: {{azimuth: 70}}}}, "
      "camera: {{orbit: {{azimuth: 120}}}}]",
      kOnlyDots))["plates"];
  const Raster page = render(1, 400, page_box(1, "TrimBox"));
  std::vector<std::array<Vec2, 2>> seen;
  for (const nlohmann::json& plate : plates) {
    const PaperPoint center = frame_box(plate["frames"][0]).center();
    const PaperPoint above =
        center + heading(degrees(90 + plate["frames"][0]["rotation"].get<double>())) * 15;
    const auto through = [&](int Pixel::*lens) {
      return page.centroid(above, 8_mm, [=](Pixel pixel) { return 1 - pixel.*lens / 255.0; }).value() -
             center;
    };
    seen.push_back({through(&Pixel::r), through(&Pixel::g)});
    for (const std::size_t eye : {0U, 1U}) EXPECT_LT(length(seen.back()[eye] - seen.front()[eye]), 0.07);
  }
  EXPECT_GT(length(seen[0][0] - seen[0][1]), 0.1);
}

}  // namespace
}  // namespace stereoatlas::test
