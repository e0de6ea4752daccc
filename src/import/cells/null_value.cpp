#include "import/cells/null_value.h"

#include <charconv>
#include <cmath>
#include <cstdint>

#include "core/text/text.h"
#include "table/column.h"

namespace stereoatlas::reading {

std::string plain_null(std::string_view null) {
  null = trim(null);
  const bool hexadecimal = null.starts_with("0x");
  const std::string_view digits = null.substr(hexadecimal ? 2 : null.starts_with('+') ? 1 : 0);
  // A double would round a long integer.
  std::int64_t whole = 0;
  const char* const last = digits.data() + digits.size();
  const auto [end, problem] = std::from_chars(digits.data(), last, whole, hexadecimal ? 16 : 10);
  if (problem == std::errc() && end == last) return std::to_string(whole);
  const double value = number_in(null);
  return std::isnan(value) ? std::string(null) : exact_text(value);
}

bool is_null_value(std::string_view cell, std::string_view null) {
  if (null.empty()) return false;
  if (null[0] > '9') return cell == null;
  return cell == null || (number_in(cell) == number_in(null) && plain_null(cell) == plain_null(null));
}

}  // namespace stereoatlas::reading
