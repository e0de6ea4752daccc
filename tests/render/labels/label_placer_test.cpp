#include "render/labels/label_placer.h"

#include <gtest/gtest.h>

#include "support/dice.h"

namespace stereoatlas {
namespace {

constexpr Size kWord{12, 2.4};

Window window_of(double side) { return Window::rectangle(Rect::around({}, {side, side})); }
Spot spot_at(PaperPoint point, double parallax = 0) {
  return {point - Vec2{parallax / 2, 0}, point + Vec2{parallax / 2, 0}};
}

Rect box_of(const Placement& placement, const Spot& anchor, Eye eye = Eye::left) {
  return Rect{0, 0, kWord.width, kWord.height}.moved(anchor.in(eye)-PaperPoint{} + placement.corner);
}

TEST(LabelPlacer, SetsALabelBesideItsSymbolOnTheSideAskedFor) {
  for (const SideRow& side : kSides) {
    LabelPlacer placer(window_of(100), false, 2.4_mm);
    const auto placement = placer.place({.anchor = {}, .reach = 1.5_mm, .size = kWord, .side = side.value});
    ASSERT_TRUE(placement);
    const Rect box = box_of(*placement, {});
    EXPECT_GT(dot(box.center() - PaperPoint{}, heading(side.heading)), 1.5) << side.name;
    EXPECT_NEAR(distance_to_box({}, box), 2.2, 0.8) << side.name;
    EXPECT_FALSE(placement->leader);
  }
}

TEST(LabelPlacer, KeepsLabelsApartAndInsideTheWindowForBothEyes) {
  for (int seed = 0; seed < 20; ++seed) {
    test::Dice dice(seed);
    const Window window = window_of(80);
    LabelPlacer placer(window, true, 2.4_mm);
    std::array<std::vector<Rect>, 2> boxes;
    for (int i = 0; i < 200; ++i) {
      const Spot anchor = spot_at({dice.between(-40, 40), dice.between(-40, 40)}, dice.between(-3, 5));
      const auto placement = placer.place({anchor, 0.5_mm, kWord, static_cast<Manner>(dice.below(4))});
      for (const Eye eye : {Eye::left, Eye::right}) {
        if (!placement) continue;
        const Rect box = box_of(*placement, anchor, eye);
        ASSERT_TRUE(window.contains(box)) << seed;
        for (const Rect& other : boxes.at(index_of(eye))) ASSERT_FALSE(box.overlaps(other)) << seed;
        boxes.at(index_of(eye)).push_back(box);
      }
    }
    EXPECT_GT(boxes[0].size(), 40U);
    EXPECT_LT(boxes[0].size(), 200U);
  }
}

TEST(LabelPlacer, NeverCoversABrightDiscThatOnlyOneEyeHasThere) {
  const Spot disc{{30, 0}, {7, 0}};
  LabelPlacer placer(window_of(100), true, 2.4_mm);
  placer.mind(StarDiscs({{1, disc, 2, true}}));
  const auto placement = placer.place({.anchor = {}, .reach = 1_mm, .size = kWord});
  ASSERT_TRUE(placement);
  EXPECT_GE(distance_to_box(disc.right, box_of(*placement, {}, Eye::right)), 2);
}

TEST(LabelPlacer, TakesTheSideThatNoLineCrosses) {
  LabelPlacer placer(window_of(100), false, 2.4_mm);
  for (int step = -20; step <= 20; ++step)
    placer.weigh_line(spot_at({0, step / 2.0}), spot_at({30, step / 2.0}), 9);
  const auto placement = placer.place({.anchor = {}, .reach = 1_mm, .size = kWord});
  ASSERT_TRUE(placement);
  EXPECT_LT(box_of(*placement, {}).right, 0);
  EXPECT_FALSE(placement->covers_something);
}

TEST(LabelPlacer, DropsAMinorLabelSoonerThanCoverMuch) {
  LabelPlacer placer(window_of(100), false, 2.4_mm);
  for (int step = -40; step <= 40; ++step)
    placer.weigh_line(spot_at({-30, step / 2.0}), spot_at({30, step / 2.0}), 9);
  EXPECT_FALSE(placer.place({.anchor = {}, .reach = 1_mm, .size = kWord, .most_cost = 50}));
  EXPECT_TRUE(placer.place({.anchor = {}, .reach = 1_mm, .size = kWord}).value().covers_something);
}

TEST(LabelPlacer, LeadsALabelOutOfACrowd) {
  LabelPlacer placer(window_of(100), false, 2.4_mm);
  for (int step = -7; step <= 7; ++step)
    placer.weigh_line(spot_at({-16, step / 2.0}), spot_at({16, step / 2.0}), 9);
  const Placement led =
      placer.place({.anchor = {}, .reach = 1_mm, .size = kWord, .manner = Manner::beside_or_led}).value();
  ASSERT_TRUE(led.leader);
  EXPECT_LT(length((*led.leader)[0]), 2);
  EXPECT_LT(distance_to_box(PaperPoint{} + (*led.leader)[1], box_of(led, {})), 1);
}

TEST(LabelPlacer, KeepsTheNameOfAnAreaInsideIt) {
  LabelPlacer placer(window_of(100), false, 2.4_mm);
  const auto placement =
      placer.place({.anchor = {}, .size = kWord, .manner = Manner::roaming, .holds = [](PaperPoint point) {
                      return point.y > 1.5;
                    }});
  ASSERT_TRUE(placement);
  EXPECT_GT(box_of(*placement, {}).center().y, 1.5);
}

}  // namespace

}  // namespace stereoatlas
