#include "typeset/table.h"

#include <gtest/gtest.h>

#include "marked_boxes.h"
#include "support/dice.h"

namespace stereoatlas {
namespace {

using test::lettering_on, test::painted;

TEST(Tables, NoCellOrHeadingReachesIntoAnotherAtAnyWidth) {
  const FontSet fonts;
  const Typography type(fonts, {});
  test::Dice dice(11);
  const auto word = [&] {
    return std::string(dice.below(3) == 0 ? dice.below(30) : dice.below(7), "Wil8"[dice.below(4)]);
  };
  for (int trial = 0; trial < 120; ++trial) {
    Table table{.rows = std::vector<Table::Row>(4)};
    for (std::size_t count = 2 + dice.below(4); table.columns.size() < count;) {
      table.columns.push_back({word(), dice.below(2) == 0 ? Align::left : Align::right});
      for (Table::Row& row : table.rows) row.cells.push_back(word());
    }
    const double width = dice.between(25, 150);
    const auto all = lettering_on(painted(
        box::table(table, trial % 2 == 0 ? TableStyle::of_note(type) : TableStyle::of_page(type)), width));
    for (std::size_t i = 0; i < all.size(); ++i) {
      ASSERT_GE(all[i].ink.left, -0.001) << trial;
      ASSERT_LE(all[i].ink.right, width + 0.001) << trial;
      ASSERT_GE(all[i].size, kSmallestType) << trial;
      for (std::size_t j = 0; j < i; ++j) ASSERT_FALSE(all[i].ink.overlaps(all[j].ink)) << trial;
    }
  }
}

TEST(Tables, AreSetWholeWhereTheyFitAndSayWhereTheyDoNot) {
  const FontSet fonts;
  TableStyle style = TableStyle::of_note(Typography(fonts, {}));
  style.least_scale = 1;
  const Box table = box::table({{{"Star"}, {"Se pone", Align::right}}, {{{"Rigil Kentaurus", "4"}}}}, style);
  const auto all = lettering_on(painted(table, 50));
  ASSERT_EQ(all.size(), 4U);
  EXPECT_EQ(all[1].words, "SE PONE");
  EXPECT_EQ(all[2].size, points(7));
  EXPECT_NEAR(all[3].ink.right, 50, 1e-6);
  EXPECT_FALSE(table.measure(20_mm));
}

TEST(Tables, CutTheirWordsBeforeTheirFigures) {
  const FontSet fonts;
  Table table{.rows = std::vector<Table::Row>(1)};
  for (int i = 0; i < 9; ++i) {
    table.columns.insert(table.columns.end(), {{"Star"}, {"ly", Align::right}});
    table.rows[0].cells.insert(table.rows[0].cells.end(), {"Barnards Pfeilstern und Begleiter", "11.25"});
  }
  const auto all = lettering_on(painted(box::table(table, TableStyle::of_page(Typography(fonts, {}))), 186));
  EXPECT_EQ(std::ranges::count(all, "11.25", &test::Lettering::words), 9);
}

TEST(Tables, RepeatTheirHeadInEachColumnAndPassOverOneThatHoldsTooFewRows) {
  const FontSet fonts;
  Table table{{{"No."}}};
  for (int i = 1; i <= 7; ++i) table.rows.push_back({{std::to_string(i)}});
  const Block block = box::table(table, TableStyle::of_note(Typography(fonts, {}))).measure(20_mm).value();
  Sheet sheet;
  flow_into(block.strips, std::vector<Rect>{{0, 0, 20, 14}, {30, 0, 50, 8}, {60, 0, 80, 50}}).paint(sheet);
  std::string read;
  for (const test::Lettering& one : lettering_on(sheet)) {
    read += one.words + " ";
    EXPECT_NE(one.ink.left, 30);
  }
  EXPECT_EQ(read, "NO. 1 2 3 NO. 4 5 6 7 ");
}

}  // namespace

}  // namespace stereoatlas
