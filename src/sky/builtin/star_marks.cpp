#include "sky/builtin/star_marks.h"

#include <algorithm>

#include "core/text/text.h"
#include "sky/builtin/builtin_file.h"

namespace stereoatlas {
namespace {

const Column* first_column_of(const StarTable& stars, std::span<const std::string_view> names) {
  for (const std::string_view name : names) {
    if (const Column* column = stars.columns().find(name)) return column;
  }
  return nullptr;
}

// They ascend, one on each line.
std::vector<double> read_hip_numbers(std::string_view file) {
  const std::string text = read_builtin_file(file);
  std::vector<double> numbers;
  for (const std::string_view line : split(trim(text), '\n')) {
    if (!(numbers.emplace_back(number_in(line)) > 0)) throw_damaged_builtin(file);
  }
  return numbers;
}

}  // namespace

StarMarks::StarMarks(const StarTable& stars)
    : variable_(first_column_of(stars, kVariableColumns)),
      double_(first_column_of(stars, kDoubleColumns)),
      hip_(stars.numbers("hip")) {}

bool StarMarks::holds(const Column* own, const std::vector<double>& listed, Row row) const {
  if (own == nullptr) return !hip_.empty() && hip_[row] > 0 && std::ranges::binary_search(listed, hip_[row]);
  const std::string text = own->text(row);
  return !text.empty() && number_in(text) != 0 && !same_letters(text, "no") && !same_letters(text, "false");
}

bool StarMarks::is_variable(Row row) const {
  static const std::vector<double> kListed = read_hip_numbers("hipparcos/variable.txt");
  return holds(variable_, kListed, row);
}

bool StarMarks::is_double(Row row) const {
  static const std::vector<double> kListed = read_hip_numbers("hipparcos/double.txt");
  return holds(double_, kListed, row);
}

}  // namespace stereoatlas
