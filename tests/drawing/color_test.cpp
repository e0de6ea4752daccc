#include "drawing/color.h"

#include <gtest/gtest.h>

namespace stereoatlas {
namespace {

using Percentages = std::array<std::uint8_t, 4>;

TEST(Color, EveryNotationGivesTheSameOrange) {
  for (const char* text : {"#f80", "#FF8800", " rgb(255, 136, 0) ", "RGB(100%,136,0)"}) {
    EXPECT_EQ(parse_color(text, {}), rgb(0xFF8800)) << text;
  }
}

TEST(Color, NamesIgnoreCaseSpacesAndBritishSpelling) {
  EXPECT_EQ(parse_color("Light grey", {}), rgb(0xD3D3D3));
}

TEST(Color, AnInkKeepsItsRecipeAndGetsAScreenColor) {
  EXPECT_EQ(parse_color("cmyk(100%, 0, 20, 0)", {}), (Color{0, 255, 204, Percentages{100, 0, 20, 0}}));
}

TEST(Color, MalformedColorsAreRefused) {
  for (const char* text :
       {"", "#", "#12345", "#ggg", "#-12", "rgb(1, 2)", "rgb(1, 2, 256)", "rgb(1,,3)", "rgb(1, 2, nan)",
        "rgb(1, 2, 3", "rgb(1, 2, 3x)", "cmyk(0, 0, 0, 101)", "ff8800"}) {
    EXPECT_THROW(parse_color(text, {}), Error) << text;
  }
}

TEST(Color, AMisspelledNameGetsASuggestion) {
  try {
    parse_color("crimsom", {});
    FAIL();
  } catch (const Error& error) {
    EXPECT_EQ(error.diagnostics().front().remedy, "Did you mean 'crimson'?");
  }
}

TEST(Color, OnlyATintOfAnInkStaysAnInk) {
  const Color cyan = parse_color("cmyk(100, 0, 0, 0)", {});
  EXPECT_EQ(mix(cyan, kWhite, 0.75).cmyk, (Percentages{25, 0, 0, 0}));
  EXPECT_EQ(mix(cyan, kBlack, 0.5), rgb(0x008080));
  EXPECT_EQ(mix(kWhite, kWhite, 0.5), kWhite);
}

TEST(Color, LightnessIsThatOfCieLab) {
  EXPECT_NEAR(lightness(kBlack), 0, 1e-9);
  EXPECT_NEAR(lightness(kWhite), 1, 1e-9);
  EXPECT_NEAR(lightness(rgb(0xFF0000)), 0.5324, 1e-3);
  EXPECT_NEAR(lightness(rgb(0x777777)), 0.5003, 1e-3);
}

}  // namespace
}  // namespace stereoatlas
