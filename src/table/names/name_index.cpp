#include "table/names/name_index.h"

#include <algorithm>

#include "core/text/letters.h"
#include "core/text/text.h"
#include "core/text/utf8.h"
#include "table/names/designation.h"
#include "table/standard_columns.h"

namespace stereoatlas {
namespace {

// Of a name that is ASCII, or else folded.
std::uint64_t hash_of_name(std::string_view name) {
  std::uint64_t hash = 0xcbf29ce484222325;  // FNV-1a
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  for (std::size_t at = 0; at < name.size(); ++at) {
    char c = name[at];
    // "TYC 1-23-1" and "TYC 12-3-1" are different stars, as are "BD+5 1" and "BD-5 1".
    const bool before_digit = at + 1 < name.size() && is_digit(name[at + 1]);
    const bool between_digits = before_digit && at > 0 && is_digit(name[at - 1]);
    if (c == '\'' || ((c == ' ' || c == '_' || c == '.') && !between_digits) || (c == '-' && !before_digit))
      continue;
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  }
  return hash;
}

std::optional<Row> row_with_long_number(const StarColumns& columns, std::string_view digits) {
  std::optional<Row> found;
  for_each_name(columns, [&](Row row, std::string_view name) {
    if (!found && name == digits) found = row;
  });
  return found;
}

}  // namespace

std::uint64_t name_key(std::string_view name) {
  return is_ascii(name) ? hash_of_name(name) : hash_of_name(fold_case(name));
}

void for_each_name(const StarColumns& columns, const std::function<void(Row, std::string_view)>& visit) {
  for (const std::string_view name :
       {"name", "proper", "bayer", "flamsteed", "gliese", "source_id", "aliases", "familiar", "iau"}) {
    const Column* column = columns.find(name);
    // A file's own "IAU" may well hold constellations.
    const bool is_namesake = column != nullptr && column->name != name && !is_standard_column(name);
    if (column == nullptr || !column->texts || is_namesake) continue;
    for (Row row = 0; row < columns.size; ++row) {
      const std::string_view text = (*column->texts)[row];
      if (text.empty()) continue;
      if (name != "aliases") {
        visit(row, text);
        continue;
      }
      for (const std::string_view alias : split(text, '|')) visit(row, alias);
    }
  }
}

bool is_long_number(std::string_view name) {
  // With no early way out, the compiler can test many digits at once.
  unsigned char highest = 0;
  for (const char c : name) highest = std::max(highest, static_cast<unsigned char>(c - '0'));
  return name.size() >= 10 && highest <= 9;
}

std::optional<Row> row_with(std::span<const double> values, double wanted) {
  std::size_t low = 0;
  for (std::size_t high = values.size(); low < high;) {
    const std::size_t middle = (low + high) / 2;
    // The Sun comes before the numbered stars, and the others after.
    if (values[middle] >= wanted || (middle > 0 && std::isnan(values[middle]))) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  if (low == values.size() || values[low] != wanted) low = std::ranges::find(values, wanted) - values.begin();
  return low < values.size() ? std::optional(static_cast<Row>(low)) : std::nullopt;
}

std::optional<Row> find_by_number(const StarColumns& columns, std::string_view name) {
  const Designation designation = read_designation(name);
  const std::string& digits = designation.column == "source_id" ? designation.number : designation.text;
  if (is_long_number(digits)) return row_with_long_number(columns, digits);
  const Column* column = designation.column.empty() ? nullptr : columns.find(designation.column);
  if (column == nullptr || column->texts) return std::nullopt;
  return row_with(*column->numbers, number_in(designation.number));
}

std::optional<Row> find_by_best_name(const StarColumns& columns, std::string_view name) {
  const Column* column = columns.find("name");
  const std::uint64_t key = name_key(name);
  const Texts* names = column != nullptr ? column->texts.get() : nullptr;
  const auto initial_of = [](std::string_view text) {
    const int lower = text.empty() ? 0 : text[0] | ' ';
    return lower >= 'a' && lower <= 'z' ? lower : 0;
  };
  const int initial = initial_of(name);
  for (Row row = 0; names != nullptr && row < columns.size; ++row) {
    const std::string_view text = (*names)[row];
    if (text.empty() || (initial != 0 && initial_of(text) != 0 && initial_of(text) != initial)) continue;
    if (!is_long_number(text) && name_key(text) == key) return row;
  }
  return std::nullopt;
}

NameIndex::NameIndex(const StarColumns& columns) {
  for_each_name(columns, [&](Row row, std::string_view name) {
    if (!is_long_number(name)) entries_.push_back({name_key(name), name_key(system_name(name)), row});
  });
}

std::optional<Row> NameIndex::find(std::string_view name, std::span<const double> mag) const {
  const Designation designation = read_designation(name);
  std::vector<std::uint64_t> keys{name_key(name), name_key(designation.text)};
  if (designation.column == "source_id") keys.push_back(name_key(designation.number));
  // "α Cen B" is also written "α² Cen".
  const std::string_view component = component_of(designation.text);
  if (designation.kind == NameKind::bayer && (component == "A" || component == "B")) {
    std::string numbered = system_name(designation.text);
    keys.push_back(name_key(numbered.insert(numbered.find(' '), component == "A" ? "¹" : "²")));
  }
  for (const std::uint64_t key : keys) {
    const auto exact = std::ranges::find(entries_, key, &Entry::key);
    if (exact != entries_.end()) return exact->row;
  }
  std::optional<Row> brightest;
  for (const Entry& entry : entries_) {
    if (entry.system_key != keys[0] && entry.system_key != keys[1]) continue;
    if (!brightest || (!mag.empty() && mag[entry.row] < mag[*brightest])) brightest = entry.row;
  }
  if (!brightest && same_letters(name.substr(0, 4), "the ")) return find(name.substr(4), mag);
  if (brightest || component != "A") return brightest;
  return find(system_name(designation.text), mag);
}

}  // namespace stereoatlas
