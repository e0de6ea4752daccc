#include "drawing/typeset.h"

#include <gtest/gtest.h>

#include "core/text/text.h"

namespace stereoatlas {
namespace {

using Lines = std::vector<std::string>;

struct Typeset : testing::Test {
  FontSet fonts;
  Pen pen{&fonts, {.size = 4_mm}, kBlack};
};

TEST_F(Typeset, TheAnchorIsAtTheLeftMiddleOrRight) {
  const double width = pen.width("Vega").value;
  EXPECT_EQ(pen.line("Vega", {50, 7}).origin, (PaperPoint{50, 7}));
  EXPECT_EQ(pen.line("Vega", {50, 7}, Align::center).origin.x, 50 - width / 2);
  EXPECT_EQ(pen.line("Vega", {50, 7}, Align::right).origin.x, 50 - width);
}

TEST_F(Typeset, TextShrinksBeforeItIsCut) {
  const std::string name = "Rigil Kentaurus";
  const Millimeters width = pen.width(name);
  const auto fit = [&](double share) { return *pen.fitted(name, {}, Align::left, width * share, 3_mm).line; };
  EXPECT_EQ(fit(1).size, 4_mm);
  EXPECT_EQ(fit(0.8).text, name);
  EXPECT_NEAR(fit(0.8).size.value, 3.2, 1e-9);
  EXPECT_EQ(fit(0.3).text, "Rigil…");
  EXPECT_EQ(fit(0.3).size, 3_mm);
  EXPECT_EQ(fit(0).text, "");
}

TEST_F(Typeset, AStartThatIsTakenForTooWideIsTooWide) {
  for (char letter = '!'; letter <= '~'; ++letter) {
    const std::string text(5000, letter);
    const std::string_view start = most_that_may_fit(text, pen.style.size, 50_mm);
    EXPECT_LT(start.size(), 100U);
    EXPECT_GT(pen.width(start), 50_mm) << letter;
  }
}

TEST_F(Typeset, LinesBreakAtSpacesAndNewlines) {
  EXPECT_EQ(pen.wrap("one two  three four\r\n\nfive\n", pen.width("three four")),
            (Lines{"one two", "three four", "", "five"}));
  EXPECT_EQ(pen.wrap(" ", 10_mm), Lines{});
}

TEST_F(Typeset, ALongWordBreaksBetweenWholeLetters) {
  EXPECT_EQ(pen.wrap("яx\u0301я", 0_mm), (Lines{"я", "x\u0301", "я"}));
}

TEST_F(Typeset, WrappingLosesNothingAndFillsEachLine) {
  const std::string text = join(Lines(30, "the nearest stars are α Centauri A, V Tau and Barnard’s"), " ");
  for (int step = 0; step < 60; ++step) {
    const Millimeters room = 25_mm + 2.43_mm * step;
    const Lines lines = pen.wrap(text, room);
    EXPECT_EQ(join(lines, " "), text);
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
      EXPECT_LE(pen.width(lines[i]), room);
      EXPECT_GT(pen.width(lines[i] + " " + std::string(split(lines[i + 1], ' ').front())), room);
    }
  }
}

}  // namespace
}  // namespace stereoatlas
