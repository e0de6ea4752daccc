#include "import/text/records.h"

#include <gtest/gtest.h>

#include <bit>
#include <cmath>
#include <cstdlib>

#include "core/text/text.h"
#include "import/bytes/byte_marks.h"
#include "support/dice.h"

namespace stereoatlas::reading {
namespace {

std::string random_text(test::Dice& dice, int size, std::string_view alphabet) {
  std::string text(size, ' ');
  for (char& c : text) c = alphabet[dice.below(static_cast<int>(alphabet.size()))];
  return text;
}

TEST(ByteMarks, EveryWidthMarksTheSameBytes) {
  test::Dice dice(3);
  for (int size = 0; size < 200; ++size) {
    const std::string text = random_text(dice, size, "ab,\n\r\"\xAC");
    for (const ScanWidth width : {ScanWidth::one, ScanWidth::sixteen, ScanWidth::thirty_two}) {
      if (width > widest_scan()) continue;
      const ByteMarks marks = mark_bytes(text, ',', width);
      for (std::size_t at = 0; at < 64 * marks.delimiters.size(); ++at) {
        const char c = at < text.size() ? text[at] : 'a';
        ASSERT_EQ((marks.delimiters[at / 64] >> at % 64 & 1) == 1, c == ',');
        ASSERT_EQ((marks.specials[at / 64] >> at % 64 & 1) == 1, c == '\n' || c == '\r' || c == '"');
      }
    }
  }
}

// Mostly a decimal, of any length, and else something near to one.
std::string random_cell(test::Dice& dice) {
  if (dice.below(5) == 0) return random_text(dice, dice.below(6), "0123456789.-/:x\xB0");
  if (dice.below(40) == 0) return std::string(dice.below(200), 'x');
  std::string text = random_text(dice, 1 + dice.below(19), "0123456789");
  if (dice.below(5) > 0) text.insert(dice.below(static_cast<int>(text.size()) + 1), ".");
  return dice.below(2) == 0 ? text : "-" + text;
}

TEST(Records, FieldsAndTheirNumbersAreThoseOfSplittingAndTheCLibrary) {
  test::Dice dice(11);
  std::vector<std::vector<std::string>> table(5000);
  std::string text;
  for (std::vector<std::string>& cells : table) {
    for (int count = 2 + dice.below(12); count > 0; --count) cells.push_back(random_cell(dice));
    text += (text.empty() ? "" : dice.below(2) == 0 ? "\n" : "\r\n") + join(cells, ",");
  }
  const Records records(text, {});
  ASSERT_EQ(records.all.size(), table.size());
  const std::vector<std::uint32_t> counts = records.field_counts();
  for (std::size_t field = 0; field < 14; ++field) {
    const std::vector<double> numbers = records.bare_numbers(all_rows(table.size()), field);
    for (std::size_t row = 0; row < table.size(); ++row) {
      const std::string cell = field < table[row].size() ? table[row][field] : "";
      ASSERT_EQ(counts[row], table[row].size());
      ASSERT_EQ(records.field(records.all[row], field), cell);
      char* end = nullptr;
      const double expected = std::strtod(cell.c_str(), &end);
      if (cell.empty() || *end != '\0' || cell.find('x') != std::string::npos) {
        ASSERT_TRUE(std::isnan(numbers[row])) << cell;
      } else {
        ASSERT_EQ(std::bit_cast<std::uint64_t>(numbers[row]), std::bit_cast<std::uint64_t>(expected)) << cell;
      }
    }
  }
}

}  // namespace
}  // namespace stereoatlas::reading
