#include "media/page/page_plan.h"

#include <gtest/gtest.h>

#include "media/notes/note_flow.h"
#include "support/dice.h"

namespace stereoatlas {
namespace {

TEST(PagePlans, KeepEverythingApartAndInsideThePage) {
  test::Dice dice(8);
  int with_key_chart = 0;
  for (int trial = 0; trial < 400; ++trial) {
    SCOPED_TRACE(trial);
    const Rect area{10, 20, dice.between(130, 420), dice.between(100, 420)};
    std::vector<double> heights(dice.below(7));
    for (double& height : heights) height = dice.between(8, 20);
    const Sizer square = [](Size room) { return Size{room.shorter(), room.shorter()}; };
    const Sizer pair = [](Size /*room*/) { return Size{113, 59}; };
    const double list = dice.between(0, 200);
    const bool may_grow = trial % 3 == 0;
    const auto plan = plan_page(
        area, trial % 2 == 0
                  ? PageContent{square, 1, {}, {}, true, may_grow, false, trial % 3 > 0, heights, list}
                  : PageContent{pair, 2, square, {}, true, may_grow, may_grow, trial % 3 > 0, heights, list});
    ASSERT_TRUE(plan);

    std::vector<Rect> boxes{plan->picture};
    if (plan->key_chart) boxes.push_back(*plan->key_chart);
    with_key_chart += plan->key_chart ? 1 : 0;
    const NoteFlow flow = flow_notes(heights, list, plan->columns, 1);
    const std::vector<PaperPoint>& corners = flow.corners;
    boxes.insert(boxes.end(), flow.list.begin(), flow.list.end());
    for (std::size_t i = 0; i < corners.size(); ++i) {
      boxes.push_back(
          {corners[i].x, corners[i].y - heights[i], corners[i].x + plan->columns[0].width(), corners[i].y});
    }
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      ASSERT_EQ(area.grown(0.001_mm).united(boxes[i]), area.grown(0.001_mm));
      for (std::size_t j = 0; j < i; ++j) ASSERT_FALSE(boxes[i].grown(-0.001_mm).overlaps(boxes[j]));
    }
  }
  EXPECT_GT(with_key_chart, 100);
}

TEST(ListParts, AreReadFromTheLeftAndThenDownwardWhereEdgesNearlyLineUp) {
  const Rect foot{0, 0, 50, 20}, top{123, 200, 173, 250}, side{120, 0, 170, 190};
  EXPECT_EQ(in_reading_order({top, side, foot}), (std::vector{foot, top, side}));
}

TEST(PagePlans, HaveNoPlaceForAPictureWiderThanThePage) {
  EXPECT_FALSE(plan_page({0, 0, 100, 200}, {[](Size /*room*/) { return Size{113, 59}; }, 2}));
}

}  // namespace
}  // namespace stereoatlas
