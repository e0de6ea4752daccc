#include "core/text/letters.h"

#include <gtest/gtest.h>

#include "core/error.h"
#include "core/text/text.h"
#include "core/text/utf8.h"

namespace stereoatlas {
namespace {

TEST(Letters, HaveCaseBeyondAscii) {
  EXPECT_EQ(to_upper("Boötes, Сириус, Straße"), "BOÖTES, СИРИУС, STRASSE");
  EXPECT_EQ(to_upper("Boo\u0308tes"), "BOÖTES");
  EXPECT_EQ(to_upper("ο Σείριος"), "Ο ΣΕΙΡΙΟΣ");
  EXPECT_EQ(to_lower("BE\u0301LÉNOS ΣΕΊΡΙΟΣ"), "bélénos σείριος");
}

TEST(Letters, ThatAreSymbolsKeepTheirCase) {
  EXPECT_EQ(to_upper("near α¹ Cen, in µas"), "NEAR α¹ CEN, IN µAS");
  EXPECT_EQ(to_lower("µAS"), "µas");
}

TEST(Letters, FoldAlikeWhateverTheirCaseAndCoding) {
  for (const auto& [one, other] : {std::pair("Bélénos", "BE\u0301LE\u0301NOS"),
                                   {"Straße", "STRASSE"},
                                   {"Σείριος", "ΣΕΙΡΙΟΣ"},
                                   {"\u212Bs", "ås"},
                                   {"a\u0323\u0302", "a\u0302\u0323"},
                                   {"\uD55C", "\u1112\u1161\u11AB"},
                                   {"BD−5\u00A01", "bd-5 1"},
                                   {"אב\u200F", "אב"}})
    EXPECT_EQ(fold_case(one), fold_case(other)) << one;
  EXPECT_NE(fold_case("Mön"), fold_case("Mon"));
  EXPECT_NE(fold_case("α¹"), fold_case("α²"));
  EXPECT_EQ(composed("E\u0301"), "É");
}

TEST(Letters, LoseTheirAccentsForSorting) {
  EXPECT_EQ(base_letters("Ærø Łódź Þór Đạt Ștefan Œil"), "aero lodz thor dat stefan oeil");
  EXPECT_EQ(base_letters("Ω Сириус 天"), "ω сириус 天");
}

TEST(Letters, LeaveBytesThatAreNotUtf8) {
  EXPECT_EQ(to_lower("É\xC9X\xF0\x9F"), "é\xC9x\xF0\x9F");
  EXPECT_EQ(to_upper("\xC3"), "\xC3");
  EXPECT_EQ(fold_case(std::string("Я\0Я", 5)), std::string("я\0я", 5));
}

TEST(Letters, PutTheCaretUnderItsColumn) {
  const auto file = std::make_shared<const SourceFile>(SourceFile{"job.yaml", "天e\u0301 x"});
  EXPECT_TRUE(describe({{file, 1, 8}, "wrong"}).ends_with("\n        ^"));
}

TEST(Utf8, EveryCharacterReadsBack) {
  for (char32_t code = 0; code < 0x110100; code += 37) {
    std::string text;
    append_character(text, code);
    std::size_t offset = 0;
    const bool valid = code < 0xD800 || (code > 0xDFFF && code < 0x110000);
    ASSERT_EQ(read_character(text, offset), valid ? code : kReplacementCharacter);
    ASSERT_EQ(offset, text.size());
  }
}

}  // namespace
}  // namespace stereoatlas
