#include "table/column.h"

#include <fmt/compile.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

#include "core/geometry/units.h"
#include "core/text/letters.h"

namespace stereoatlas {
namespace {

double plain_number(std::string_view text) {
  double value = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value);
  return problem == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? value
                                                                                            : kMissing;
}

double unusual_number(std::string_view text) {
  double sign = 1;
  if (text.starts_with('+')) {
    text.remove_prefix(1);
  } else if (text.starts_with("−") || text.starts_with("–")) {
    text.remove_prefix(std::string_view("−").size());
    sign = -1;
  } else if (text.starts_with('-')) {
    text.remove_prefix(1);
    sign = -1;
  }
  if (text.empty() || (text[0] != '.' && (text[0] < '0' || text[0] > '9'))) return kMissing;
  const std::size_t exponent = text.find('D');
  if (exponent == std::string_view::npos || text.find('.') > exponent) return sign * plain_number(text);
  std::string mended(text);
  mended[exponent] = 'e';
  return sign * plain_number(mended);
}

}  // namespace

std::vector<Row> all_rows(std::size_t count) {
  std::vector<Row> rows(count);
  std::iota(rows.begin(), rows.end(), Row{0});
  return rows;
}

std::uint64_t Texts::store(std::string_view text) {
  text = text.substr(0, kLongest);
  const std::uint64_t piece = bytes_.size() << kLengthBits | text.size();
  bytes_ += text;
  return piece;
}

void Texts::append(const Texts& more) {
  const std::uint64_t shift = bytes_.size() << kLengthBits;
  bytes_ += more.bytes_;
  if (!more.pieces_.empty()) pieces_.resize(size_);
  for (const std::uint64_t piece : more.pieces_) pieces_.push_back(piece + shift);
  size_ += more.size_;
}

std::string Column::text(Row row) const {
  return texts ? std::string((*texts)[row]) : exact_text((*numbers)[row]);
}

bool Column::has(Row row) const { return texts ? !(*texts)[row].empty() : !std::isnan((*numbers)[row]); }

Column number_column(std::string name, std::vector<double> values) {
  return {std::move(name), share(std::move(values)), nullptr};
}

Column text_column(std::string name, Texts values) {
  return {std::move(name), nullptr, share(std::move(values))};
}

Column inferred_column(std::string name, Texts values) {
  std::vector<double> numbers;
  numbers.reserve(values.size());
  for (std::size_t row = 0; row < values.size(); ++row) {
    numbers.push_back(number_in(values[row]));
    if (std::isnan(numbers.back()) && !values[row].empty())
      return text_column(std::move(name), std::move(values));
  }
  return {std::move(name), share(std::move(numbers)), share(std::move(values))};
}

Column take(const Column& column, std::span<const Row> rows) {
  Column taken{column.name, nullptr, nullptr};
  if (column.numbers) taken.numbers = share(take<double>(*column.numbers, rows, kMissing));
  if (column.texts) {
    Texts texts;
    for (const Row row : rows) texts.push_back(row == kNoRow ? std::string_view() : (*column.texts)[row]);
    taken.texts = share(std::move(texts));
  }
  return taken;
}

double number_in(std::string_view text) {
  if (text.empty()) return kMissing;
  const double value = plain_number(text);
  return std::isnan(value) ? unusual_number(text) : value;
}

void append_exact(std::string& text, double value) {
  if (std::isnan(value)) return;
  if (value == 0) return text.push_back('0');
  std::array<char, 40> digits{};
  const double size = std::abs(value);
  const auto style = size >= 1e-5 && size < 1e16 ? std::chars_format::fixed : std::chars_format::scientific;
  // Where fmt gives the same text, it is the quicker.
  const char* end = size >= 1e-4 && size < 1e15
                        ? fmt::format_to(digits.data(), FMT_COMPILE("{}"), value)
                        : std::to_chars(digits.data(), digits.data() + digits.size(), value, style).ptr;
  text.append(digits.data(), end - digits.data());
}

std::string exact_text(double value) {
  std::string text;
  append_exact(text, value);
  return text;
}

bool same_letters(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  const auto beyond_ascii = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  for (std::size_t at = 0; at < std::min(a.size(), b.size()); ++at) {
    if (beyond_ascii(a[at]) || beyond_ascii(b[at])) return fold_case(a) == fold_case(b);
    if (lower(a[at]) != lower(b[at])) return false;
  }
  return a.size() == b.size();
}

}  // namespace stereoatlas
