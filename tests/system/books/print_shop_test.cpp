#include "system/books/book_reader.h"

namespace stereoatlas::test {
namespace {

using PrintShop = BookReader;

TEST_F(PrintShop, TheInnerMarginChangesSides) {
  print(plates_in("flat", 2, "{size: a4, inner_margin: 30mm, outer_margin: 10mm}"));
  EXPECT_NEAR(place_of_word(1, "Plate1").x - place_of_word(2, "Plate2").x, 20, 0.3);
}

TEST_F(PrintShop, ADarkGroundFillsTheBleedAroundTheTrimBox) {
  const nlohmann::json report =
      print(plates_in("{preset: flat, ground: black}", 1, "{size: a5, bleed: 3mm, crop_marks: true}"));
  const Rect trim = page_box(1, "TrimBox");
  const Rect media = page_box(1, "MediaBox");
  EXPECT_NEAR(trim.width(), 148, 0.02);
  EXPECT_NEAR(page_box(1, "BleedBox").height(), 216, 0.02);
  const Raster page = render(1, 300, media.grown(Millimeters(-0.2)));
  EXPECT_GT(darkness(page.at({trim.left - 2.7, trim.center().y})), 0.8);
  EXPECT_EQ(darkness(page.at({trim.left - 3.3, trim.center().y})), 0);
  EXPECT_TRUE(page.centroid({trim.left - 6, trim.top}, 1_mm)) << "a crop mark";
  EXPECT_NEAR(frame_box(report["plates"][0]["frames"][0]).center().x, trim.center().x, 0.02);
}

// Folded, two sheets read 1 to 8 when their sides hold 8 and 1, 2 and 7, 6 and 3, 4 and 5.
TEST_F(PrintShop, ABookletsPagesAreInOrderOnceItIsFolded) {
  ASSERT_EQ(print(plates_in("flat", 7, "{size: a5, booklet: true}"))["pages"], 4);
  EXPECT_NEAR(page_box(1, "MediaBox").width(), 296, 0.02);
  for (int page = 0; const int side : {1, 2, 3, 4, 4, 3, 2}) {
    const double x = place_of_word(side, fmt::format("Plate{}", ++page)).x;
    EXPECT_EQ(x > 148, page % 2 == 1) << page;
  }
}

TEST_F(PrintShop, APostersSheetsHoldThePageAndShareTheirOverlap) {
  scatter(3000, 9);
  const auto job = [](const std::string& poster) {
    return fmt::format(
        "catalogs: {{own: stars.csv}}\npaper: {{size: [300, 200], poster: {}}}\nplates: [{{layout: flat, "
        "{}}}]",
        poster, kOnlyDots);
  };
  print(job("none"));
  const Raster whole = render(1, 150, {1, 1, 299, 199});
  ASSERT_EQ(print(job("{size: a4, overlap: 20mm}"))["pages"], 2);
  // Each sheet shows 187 mm inside its margin and marks, so the sheets' centers lie 167 mm apart on the page.
  for (const int sheet : {1, 2}) {
    const Raster part = render(sheet, 150, {1, 1, 209, 296});
    const Vec2 shift{150 + (sheet - 1.5) * 167 - 105, 100 - 148.5};
    for (const Rect area :
         {Rect{141, 60, 159, 140}, Rect::around({sheet == 1 ? 115.0 : 185.0, 110}, {30, 30})}) {
      ASSERT_GT(whole.ink_area(area), 5);
      EXPECT_NEAR(part.ink_area(area.moved(shift * -1)) / whole.ink_area(area), 1, 0.05) << sheet;
    }
  }
}

}  // namespace
}  // namespace stereoatlas::test
