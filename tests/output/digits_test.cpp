#include "output/digits.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <random>

#include "output/syntax.h"

namespace stereoatlas {
namespace {

TEST(Digits, WholeNumbersAreWrittenAsTheLibraryWritesThem) {
  std::vector<std::int64_t> numbers;
  // Each half of eight digits is worked out alone, so this tries every value of both.
  for (std::int64_t half = 0; half < 10'000; ++half) numbers.insert(numbers.end(), {half, -half * 10'001});
  for (std::int64_t power = 10; power <= 100'000'000'000'000'000; power *= 10)
    numbers.insert(numbers.end(), {power - 1, power, -power});
  for (const std::int64_t number : numbers) {
    char text[kLongestNumber];
    ASSERT_EQ(std::string(text, put_whole(text, number)), std::to_string(number));
  }
}

TEST(Digits, DecimalsAreRoundedAndHaveNoNeedlessZeroOrSign) {
  EXPECT_EQ(decimals_text({0, -0.0004, 1, -1, 0.05, 9.9996, -120.5, 2e8}, 3),
            "0 0 1 -1 0.05 10 -120.5 200000000");
  std::mt19937 random(18);
  std::uniform_real_distribution<double> numbers(1, 500);
  for (int round = 0; round < 900; ++round) {
    const double number = -numbers(random);
    const int decimals = 1 + round % 9;
    std::string expected = fmt::format("{:.{}f}", number, decimals);
    expected.erase(expected.find_last_not_of('0') + 1);
    if (expected.ends_with('.')) expected.pop_back();
    ASSERT_EQ(decimals_text({number}, decimals), expected);
  }
}

}  // namespace
}  // namespace stereoatlas
