#include "core/text/encoding.h"

#include <gtest/gtest.h>

namespace stereoatlas {
namespace {

using namespace std::string_view_literals;

TEST(Encoding, ValidUtf8IsKeptAndOtherBytesAreWindows1252) {
  EXPECT_EQ(mend_utf8("α 𝛼 Bo\xF6tes \x93x\x94 \x80"), "α 𝛼 Boötes “x” €");
  EXPECT_EQ(mend_utf8("\xC0\x80"), "À€");            // too long a form
  EXPECT_EQ(mend_utf8("\xED\xA0\x80"), "í\u00A0€");  // a surrogate
}

TEST(Encoding, Utf16IsReadInEitherOrder) {
  EXPECT_EQ(to_utf8("\xFF\xFE\xB1\x03\x35\xD8\xFC\xDE"sv), "α𝛼");
  EXPECT_EQ(to_utf8("\xFE\xFF\x03\xB1\xDC\x00"sv), "α\uFFFD");
  EXPECT_EQ(to_utf8("x\0,\0y\0"sv), "x,y");
}

TEST(Encoding, AStreamCarriesASplitCharacterOver) {
  std::string text;
  EXPECT_EQ(append_utf16(text, "x\0\x35\xD8\xFC"sv, Encoding::utf16_little), 2U);
  EXPECT_EQ(text, "x");
}

}  // namespace
}  // namespace stereoatlas
