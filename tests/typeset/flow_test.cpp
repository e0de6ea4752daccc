#include "typeset/flow.h"

#include <gtest/gtest.h>

#include "marked_boxes.h"
#include "support/dice.h"
#include "typeset/lettering.h"
#include "typeset/passage.h"

namespace stereoatlas {
namespace {

using test::marked, test::marked_places, test::painted;

Box numbered_lines(int count, double height) {
  std::vector<Box> lines;
  for (int i = 0; i < count; ++i) lines.push_back(marked(i, height));
  return box::stack(lines);
}

TEST(Flow, PlacesStripsInOrderInsideTheirColumnsAndPartsNoneThatBelongTogether) {
  test::Dice dice(5);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Strip> strips;
    for (int i = 0; i < 30; ++i) {
      strips.push_back(marked(i, dice.between(1, 12)).measure(10_mm)->strips[0]);
      strips.back().keeps_next = dice.below(4) == 0;
    }
    std::vector<Rect> columns;
    for (int i = 0; i < 4; ++i) columns.push_back({20.0 * i, 0, 20.0 * i + 10, dice.between(5, 80)});
    const Flow flow = flow_into(strips, columns);
    Sheet sheet;
    flow.paint(sheet);
    ASSERT_EQ(sheet.links.size() + flow.left_out(), strips.size());
    for (std::size_t i = 0; i < sheet.links.size(); ++i) {
      const Rect& place = sheet.links[i].area;
      ASSERT_EQ(sheet.links[i].page, static_cast<int>(i));
      const Rect room = columns[static_cast<std::size_t>(place.left / 20)].grown(0.001_mm);
      ASSERT_EQ(room.united(place), room);
      if (i == 0) continue;
      const Rect& before = sheet.links[i - 1].area;
      ASSERT_TRUE(place.left == before.left ? place.top == before.bottom
                                            : place.left > before.left && !strips[i - 1].keeps_next);
    }
  }
}

TEST(Flow, StartsNoColumnWithASpace) {
  const Block block = box::stack({marked(1, 10), marked(2, 10)}, 4_mm).measure(10_mm).value();
  Sheet sheet;
  flow_into(block.strips, ColumnGrid{2, 10_mm, 5_mm}.in({0, 0, 25, 11})).paint(sheet);
  EXPECT_EQ(marked_places(sheet), (std::vector<Rect>{{0, 1, 10, 11}, {15, 1, 25, 11}}));
}

TEST(Flow, ColumnsEndLevel) {
  const Box columns = box::columns(numbered_lines(10, 5), 3, 5_mm);
  EXPECT_EQ(columns.measure(100_mm)->height(), 20_mm);
  EXPECT_EQ(marked_places(painted(columns, 100)).back(), (Rect{70, -10, 100, -5}));
}

TEST(Passages, RunOverPagesWithNothingLostEvenIfAStripIsHigherThanAPage) {
  const FontSet fonts;
  const std::vector<Passage> passages{
      {.title = "Long", .body = numbered_lines(50, 10), .columns = {2, 40_mm, 5_mm}},
      {.title = "Tall", .body = marked(50, 300), .columns = {1, 85_mm}}};
  const std::vector<FlowedPage> pages = paginate(passages, {85, 100}, Typography(fonts, {}));
  ASSERT_EQ(pages.size(), 4U);
  EXPECT_EQ(pages[3].titles, std::vector<std::string>{"Tall"});
  Sheet sheet;
  for (const FlowedPage& page : pages) {
    for (const Flow& flow : page.flows) flow.paint(sheet);
  }
  ASSERT_EQ(sheet.links.size(), 51U);
  for (int i = 0; i < 51; ++i) EXPECT_EQ(sheet.links[i].page, i);
  // The last ten lines stand five and five.
  EXPECT_EQ(sheet.links[49].area, (Rect{45, -50, 85, -40}));
}

TEST(Excerpts, DoNotEndAtAnInitial) {
  const FontSet fonts;
  const Pen pen = Typography(fonts, {}).note;
  const Excerpt cut = excerpt(pen, "Two sentences. Figures after H. A. Rey and many others besides him.",
                              pen.width("Two sentences. Figures after H. A. Rey"), 1);
  EXPECT_EQ(cut.lines, std::vector<std::string>{"Two sentences."});
}

}  // namespace

}  // namespace stereoatlas
