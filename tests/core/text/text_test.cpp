#include "core/text/text.h"

#include <gtest/gtest.h>

#include "core/text/quantity_text.h"

namespace stereoatlas {
namespace {

TEST(Quantities, TakeEveryUnit) {
  EXPECT_NEAR(parse_space_length("20ly", {}).value, 6.13203, 1e-5);
  EXPECT_NEAR(parse_space_length("206264.806 AU", {}).value, 1, 1e-8);
  EXPECT_EQ(parse_space_length("1.5kpc", {}).value, 1500);
  EXPECT_EQ(parse_space_length("010", {}).value, 10);
  EXPECT_NEAR(parse_paper_length("72pt", {}).value, 25.4, 1e-12);
  EXPECT_NEAR(in_degrees(parse_angle("6h45m09s", {})), 101.2875, 1e-9);
  EXPECT_NEAR(in_degrees(parse_angle("-0d30m", {})), -0.5, 1e-12);
  EXPECT_NEAR(in_degrees(parse_angle("−16° 43′", {})), -16.716667, 1e-6);
}

TEST(Quantities, RefuseWhatIsNotOne) {
  for (const char* text : {"", "pc", "5mm", "nan", "inf", "--1", "1,5pc"})
    EXPECT_THROW(parse_space_length(text, {}), Error) << text;
  for (const char* text : {"", "6h61m", "12pc", "1d2m3s4"})
    EXPECT_THROW(parse_angle(text, {}), Error) << text;
}

TEST(Quantities, AWrongUnitGetsACaretUnderIt) {
  const auto file = std::make_shared<const SourceFile>(SourceFile{"job.yaml", "title: α\nwithin: 5pcs\n"});
  try {
    parse_space_length("5pcs", {file, 2, 9});
    FAIL();
  } catch (const Error& error) {
    EXPECT_TRUE(std::string(error.what())
                    .starts_with("job.yaml:2:10: error: 'pcs' is not a unit for a length in space\n"
                                 "    within: 5pcs\n"
                                 "             ^\n  Did you mean 'pc'?"))
        << error.what();
  }
}

TEST(Names, OnlyACloseOneIsOffered) {
  EXPECT_EQ(nearest_name("layuot", {"labels", "layout", "links"}), "layout");
  EXPECT_EQ(nearest_name("zebra", {"labels", "layout", "links"}), std::nullopt);
}

TEST(Numbers, AreSetForPrint) {
  EXPECT_EQ(short_number(-2.6371), "−2.64");
  EXPECT_EQ(short_number(12345), "12300");
  EXPECT_EQ(short_number(0.5), "0.5");
  EXPECT_EQ(fixed_number(-0.01, 1), "0.0");
  EXPECT_EQ(count_of(1234567, "star"), "1,234,567 stars");
}

}  // namespace
}  // namespace stereoatlas
