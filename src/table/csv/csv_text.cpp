#include "table/csv/csv_text.h"

#include <algorithm>
#include <cmath>

#include "table/column.h"

namespace stereoatlas {
namespace {

// Apostrophes are passed over, so that text which starts with one is guarded and read back the same.
bool starts_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  if (first == std::string_view::npos) return false;
  const char c = text[first];
  return c == '=' || c == '+' || c == '-' || c == '@' || c == '\t' || c == '\r';
}

}  // namespace

void append_csv_field(std::string& line, std::string_view text) {
  if (text.empty()) return;
  const auto parts_fields = [](char c) {
    return c == ',' || c == ';' || c == '"' || c == '\t' || c == '\r' || c == '\n';
  };
  // A line that starts with "#" would read back as a comment.
  const bool quoted = std::ranges::any_of(text, parts_fields) || text.starts_with('#');
  if (quoted) line += '"';
  if (starts_formula(text) && std::isnan(number_in(text))) line += '\'';
  if (!quoted) return void(line += text);
  for (const char c : text) {
    if (c == '"') line += '"';
    line += c;
  }
  line += '"';
}

std::string_view without_formula_guard(std::string_view cell) {
  if (cell.starts_with('\'') && starts_formula(cell)) return cell.substr(1);
  const bool wrapped = cell.size() > 3 && cell.starts_with("=\"") && cell.find('"', 2) == cell.size() - 1;
  return wrapped ? cell.substr(2, cell.size() - 3) : cell;
}

}  // namespace stereoatlas
