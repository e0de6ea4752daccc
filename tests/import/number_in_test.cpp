#include <gtest/gtest.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "support/dice.h"
#include "table/column.h"

namespace stereoatlas {
namespace {

TEST(NumberIn, RoundsADecimalAsTheCLibraryDoes) {
  test::Dice dice(7);
  for (int i = 0; i < 50'000; ++i) {
    std::string text(1 + dice.below(18), '0');
    for (char& digit : text) digit = static_cast<char>('0' + dice.below(10));
    if (i % 5 > 0) text.insert(dice.below(text.size() + 1), ".");
    if (i % 2 > 0) text.insert(0, "-");
    ASSERT_EQ(number_in(text), std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(NumberIn, RefusesWhatOnlyStartsAsADecimal) {
  for (const char* text : {"-", ".", "1.2.3", "1-2", "12 3", "1.5x"})
    EXPECT_TRUE(std::isnan(number_in(text))) << text;
}

TEST(NumberIn, RefusesAnyOtherByteAmongManyDecimals) {
  for (int byte = 0; byte < 256; ++byte) {
    if (std::string_view("0123456789eED").find(static_cast<char>(byte)) != std::string_view::npos) continue;
    for (std::size_t at = 2; at < 12; ++at) {
      std::string text = "1.2345678909";
      text[at] = static_cast<char>(byte);
      ASSERT_TRUE(std::isnan(number_in(text))) << "byte " << byte << " at " << at;
    }
  }
}

TEST(ExactText, HasTheDigitsOfTheStandardLibraryAtEverySize) {
  test::Dice dice(8);
  for (int i = 0; i < 50'000; ++i) {
    const double digits = dice.below(i % 2 == 0 ? 1000 : 1'000'000'000) + 1;
    const double value = (i % 3 == 0 ? -digits / 7 : digits) * std::pow(10.0, dice.below(36) - 18);
    const bool is_plain = std::abs(value) >= 1e-5 && std::abs(value) < 1e16;
    std::array<char, 40> expected{};
    std::to_chars(expected.data(), expected.data() + expected.size(), value,
                  is_plain ? std::chars_format::fixed : std::chars_format::scientific);
    ASSERT_EQ(exact_text(value), expected.data());
  }
}

}  // namespace
}  // namespace stereoatlas
