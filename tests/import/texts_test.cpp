#include <gtest/gtest.h>

#include "support/dice.h"
#include "table/column.h"

namespace stereoatlas {
namespace {

// The same rows twice: as Texts, and as plain strings.
struct TwinTexts {
  Texts texts;
  std::vector<std::string> strings;
};

TwinTexts random_texts(test::Dice& dice) {
  const std::size_t rows = dice.below(4);
  TwinTexts twin{Texts(rows), std::vector<std::string>(rows)};
  for (int steps = dice.below(6); steps > 0; --steps) {
    const std::string word = dice.below(2) == 0 ? "" : std::to_string(dice.below(1000));
    if (twin.strings.empty() || dice.below(3) == 0) {
      twin.texts.push_back(word);
      twin.strings.push_back(word);
      continue;
    }
    const int size = static_cast<int>(twin.strings.size());
    const int row = dice.below(size), other = dice.below(size);
    const bool repeats = dice.below(2) == 0;
    repeats ? twin.texts.repeat(row, other) : twin.texts.set(row, word);
    twin.strings[row] = repeats ? twin.strings[other] : word;
  }
  return twin;
}

TEST(Texts, ReadAsPlainStringsDoWhereverTheEmptyRowsAre) {
  test::Dice dice(11);
  for (int round = 0; round < 2000; ++round) {
    TwinTexts all = random_texts(dice);
    for (int part = 0; part < 3; ++part) {
      const TwinTexts more = random_texts(dice);
      all.texts.append(more.texts);
      all.strings.insert(all.strings.end(), more.strings.begin(), more.strings.end());
    }
    ASSERT_EQ(all.texts.size(), all.strings.size());
    for (std::size_t row = 0; row < all.strings.size(); ++row) ASSERT_EQ(all.texts[row], all.strings[row]);
  }
}

}  // namespace
}  // namespace stereoatlas
