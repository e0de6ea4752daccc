#include "typeset/box.h"

#include <gtest/gtest.h>

#include "marked_boxes.h"
#include "typeset/text.h"

namespace stereoatlas {
namespace {

using test::lettering_on, test::marked, test::marked_places, test::painted;

TEST(Boxes, AStackHasGapsOnlyBetweenThoseThatHoldSomething) {
  EXPECT_EQ(marked_places(painted(box::stack({{}, marked(1, 10), {}, marked(2, 5), {}}, 3_mm), 40)),
            (std::vector<Rect>{{0, -10, 40, 0}, {0, -18, 40, -13}}));
}

TEST(Boxes, ARowSharesWhatItsFixedCellsLeaveAndIsAsHighAsItsHighest) {
  const Box row = box::row({{marked(1, 4)}, {marked(2, 9), 20_mm}, {marked(3, 6)}}, 5_mm);
  EXPECT_EQ(marked_places(painted(row, 90)),
            (std::vector<Rect>{{0, -4, 30, 0}, {35, -9, 55, 0}, {60, -6, 90, 0}}));
  EXPECT_EQ(row.measure(90_mm)->height(), 9_mm);
  EXPECT_FALSE(row.measure(29_mm));
}

TEST(Boxes, WhatDoesNotFitMakesItsParentsNotFitUnlessTheyHaveAChoice) {
  const Box wide = box::frame({50, 10}, Align::left, [](Sheet& /*sheet*/, const Rect& /*place*/) {});
  const Box parent = box::whole(box::stack({marked(1, 2), box::row({{wide}}, 0_mm)}));
  EXPECT_TRUE(parent.measure(Size{50, 12}));
  EXPECT_FALSE(parent.measure(Size{49, 12}));
  EXPECT_FALSE(parent.measure(Size{50, 11}));
  const Box choice = box::first_fitting({parent, marked(2, 30)});
  EXPECT_EQ(choice.measure(50_mm)->height(), 12_mm);
  EXPECT_EQ(choice.measure(49_mm)->height(), 30_mm);
}

TEST(Boxes, AnImageKeepsItsShapeInANarrowRoom) {
  const Box image = box::image({}, {60, 30}, 2, Align::center);
  EXPECT_EQ(image.measure(200_mm)->height(), 60_mm);
  EXPECT_EQ(image.measure(30_mm)->height(), 15_mm);
  EXPECT_EQ(std::get<Group>(painted(image, 200).drawing.marks.at(0)).outer_from_inner,
            (Affine{2, 0, 0, 2, 100, -30}));
}

TEST(Boxes, AreTakenFromBothEndsOfARoom) {
  Sheet sheet;
  Rect room{10, 20, 110, 220};
  take_top(sheet, room, box::no_wider_than(40_mm, marked(1, 30), Align::right));
  take_bottom(sheet, room, marked(2, 5));
  EXPECT_EQ(marked_places(sheet), (std::vector<Rect>{{70, 190, 110, 220}, {10, 20, 110, 25}}));
  EXPECT_EQ(room, (Rect{10, 25, 110, 190}));
}

TEST(LargestFitting, StopsWithinAStepOfTheLimitAndTriesTheLeastLast) {
  const auto up_to = [](double limit) {
    return largest_fitting(
        3, 1, [=](double scale) { return scale <= limit ? std::optional(scale) : std::nullopt; });
  };
  EXPECT_EQ(up_to(5), 3);
  EXPECT_NEAR(up_to(2).value(), 1.96, 0.04);
  EXPECT_EQ(up_to(1), 1);
  EXPECT_FALSE(up_to(0.9));
}

TEST(TextBoxes, StayInsideTheBlockThatTheyMeasuredAndKeepEveryWord) {
  const FontSet fonts;
  const std::string words =
      "Each of your eyes sees the stars from a slightly different place, and that is depth.";
  for (const double width : {20, 33, 71, 200}) {
    const Box text =
        box::text(Typography(fonts, {}).prose, words, {.align = Align::center, .is_balanced = true});
    const Rect block = Rect{0, -text.measure(Millimeters(width))->height().value, width, 0}.grown(0.001_mm);
    std::string read;
    for (const test::Lettering& line : lettering_on(painted(text, width))) {
      EXPECT_EQ(block.united(line.ink), block);
      read += line.words + " ";
    }
    EXPECT_EQ(read, words + " ");
  }
}

TEST(TextBoxes, ATitleShrinksSoonerThanBreakAWordButChineseIsBrokenAnywhere) {
  const FontSet fonts;
  const Pen pen = Typography(fonts, {}).pen(Face::serif, 44, kBlack);
  const auto lines = lettering_on(painted(box::display(pen, "Stereoskopischer Himmelsatlas"), 70));
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(lines[0].words, "Stereoskopischer");
  EXPECT_NEAR(lines[0].ink.width(), 69.5, 0.5);
  EXPECT_EQ(
      lettering_on(painted(box::display(pen, "太陽系近傍の恒星の立体星図"), 70)).at(0).size > points(30),
      true);
}

TEST(Typography, GrowsAsAWholeButNeverFallsBelowTheSmallestType) {
  const FontSet fonts;
  const auto height = [&](double scale) {
    const Typography type(fonts, {}, scale);
    const Box note = box::headed(type, "How to view",
                                 box::text(type.note, "Look through the page until the two dots meet."));
    return note.measure(12 * type.em)->height().value;
  };
  EXPECT_NEAR(height(3), 3 * height(1), 1e-9);
  EXPECT_EQ(Typography(fonts, {}, 0.5).fine_print.style.size, points(5));
}

}  // namespace

}  // namespace stereoatlas
