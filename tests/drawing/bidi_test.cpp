#include "drawing/bidi.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "core/text/utf8.h"
#include "drawing/font_file.h"
#include "drawing/typeset.h"

namespace stereoatlas {
namespace {

// As in Unicode's own examples, capitals stand for right-to-left letters.
std::string hebrew_for_capitals(std::string_view text) {
  std::string hebrew;
  for (const char c : text) append_character(hebrew, c >= 'A' && c <= 'Z' ? U'א' + (c - 'A') : c);
  return hebrew;
}

struct Bidi : testing::Test {
  FontSet fonts;
  Pen pen{&fonts, {.size = 4_mm}, kBlack};

  // What the glyphs show, from left to right.
  std::string shown(std::string_view text) const {
    std::string seen;
    for (const Glyph& glyph : fonts.shape(text, pen.style).glyphs) {
      const char32_t character = glyph.font->character_of(glyph.id);
      append_character(seen, character >= U'א' && character <= U'ת' ? U'A' + (character - U'א') : character);
    }
    return seen;
  }
};

TEST_F(Bidi, NumbersAndBracketsStandInReadingOrder) {
  for (const auto& [typed, seen] : {std::pair("ABC DE 15 FG HI", "IH GF 15 ED CBA"),
                                    {"AB (4.2 CD)!", "!(DC 4.2) BA"},
                                    {"AB red dwarf CD", "DC red dwarf BA"},
                                    {"AB book(s)", "book(s) BA"},
                                    {"see AB 12, CD.", "see DC ,12 BA."},
                                    {"AB 50%", "50% BA"}})
    EXPECT_EQ(shown(hebrew_for_capitals(typed)), seen);
}

TEST_F(Bidi, AWrappedLineKeepsTheDirectionOfItsParagraph) {
  const std::vector<std::string> lines = pen.wrap(hebrew_for_capitals("ABCDEFGH vega IJ."), 19_mm);
  ASSERT_EQ(lines.size(), 2U);
  EXPECT_EQ(shown(lines[1]), ".JI vega");
}

// The twin shapes the paragraph as one line, and picks out the glyphs of a part.
TEST_F(Bidi, AnyPartReadsAsItDoesInItsParagraph) {
  const std::array words{"AB", "CDE", "fg", "hij", "12", "3.5", "(KL", "MN)", "(op", "qr)", "-", "ST,", "7%"};
  std::mt19937 random(1);
  for (int trial = 0; trial < 300; ++trial) {
    std::string text;
    std::vector<std::size_t> starts;
    for (int i = 0; i < 9; ++i) {
      starts.push_back(text.size());
      text += hebrew_for_capitals(words[random() % words.size()]) + " ";
    }
    const std::size_t start = starts[random() % 4];
    const std::size_t end = starts[4 + random() % 5] - 1;
    std::vector<std::uint32_t> wanted, found;
    for (const Glyph& glyph : fonts.shape(text, {}).glyphs) {
      if (glyph.cluster >= start && glyph.cluster < end) wanted.push_back(glyph.id);
    }
    const std::string line = BidiParagraph(text).as_line(std::string_view(text).substr(start, end - start));
    for (const Glyph& glyph : fonts.shape(line, {}).glyphs) found.push_back(glyph.id);
    ASSERT_EQ(found, wanted) << text << " from " << start << " to " << end;
  }
}

TEST_F(Bidi, LetterSpacingLeavesArabicJoined) {
  EXPECT_EQ(fonts.shape("نجم", {.tracking = 0.2}).width, fonts.shape("نجم", {}).width);
  EXPECT_GT(fonts.shape("אבג", {.tracking = 0.2}).width, fonts.shape("אבג", {}).width);
}

}  // namespace
}  // namespace stereoatlas
