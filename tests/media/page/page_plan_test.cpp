#include "media/page/page_plan.h"

#include <gtest/gtest.h>

#include "support/dice.h"

namespace stereoatlas {
namespace {

Box marked_strip(double height) {
  return box::frame(Millimeters(height),
                    [](Sheet& sheet, const Rect& place) { sheet.links.push_back({place}); });
}

TEST(PagePlans, KeepEverythingApartAndInsideThePageWithTheListInReadingOrder) {
  const FontSet fonts;
  const Typography type(fonts, {});
  test::Dice dice(8);
  int with_key_chart = 0;
  for (int trial = 0; trial < 200; ++trial) {
    SCOPED_TRACE(trial);
    const Rect area{10, 20, dice.between(130, 420), dice.between(100, 420)};
    std::vector<Box> notes(dice.below(7));
    for (Box& note : notes) note = marked_strip(dice.between(8, 20));
    const Sizer square = [](Size room) { return Size{room.shorter(), room.shorter()}; };
    const Sizer pair = [](Size /*room*/) { return Size{113, 59}; };
    PageContent content = trial % 2 == 0 ? PageContent{square} : PageContent{pair, 2, square};
    content.chart_may_stretch = trial % 3 == 0;
    content.notes = box::stack(notes, type.space.medium);
    content.list = box::stack(std::vector<Box>(dice.below(30), marked_strip(6)));
    const auto plan = plan_page(area, content, type);
    ASSERT_TRUE(plan);
    with_key_chart += plan->key_chart ? 1 : 0;

    const Block set_notes = content.notes.measure(50_mm).value(), list = content.list.measure(50_mm).value();
    const Flow flow = flow_into(set_notes.strips, plan->columns);
    ASSERT_EQ(flow.left_out(), plan->notes_left_out);
    Sheet sheet{.links = {{plan->picture}}};
    if (plan->key_chart) sheet.links.push_back({*plan->key_chart});
    flow.paint(sheet);
    const std::size_t first_row = sheet.links.size();
    flow_into(list.strips, columns_for_list(flow, type)).paint(sheet);

    Rect part;  // the first row of the list in the column that it has reached
    for (std::size_t i = 0; i < sheet.links.size(); ++i) {
      const Rect& place = sheet.links[i].area;
      ASSERT_EQ(area.grown(0.001_mm).united(place), area.grown(0.001_mm));
      for (std::size_t j = 0; j < i; ++j) ASSERT_FALSE(place.grown(-0.001_mm).overlaps(sheet.links[j].area));
      if (i < first_row || (i > first_row && place.left == part.left)) continue;
      // It may go on higher up only in the next column of one band.
      const auto column_of = [&](const Rect& row) {
        return *std::ranges::find_if(plan->columns,
                                     [&](const Rect& one) { return one.contains(row.center()); });
      };
      ASSERT_TRUE(i == first_row || place.top <= part.top + 1e-6 ||
                  column_of(place).top == column_of(part).top);
      part = place;
    }
  }
  EXPECT_GT(with_key_chart, 50);
}

TEST(PagePlans, HaveNoPlaceForAPictureWiderThanThePage) {
  const FontSet fonts;
  EXPECT_FALSE(plan_page({0, 0, 100, 200},
                         {[](Size /*room*/) {
                            return Size{113, 59};
                          },
                          2},
                         Typography(fonts, {})));
}

}  // namespace
}  // namespace stereoatlas
