#include "import/cells/heading_rows.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/convert/cell_values.h"
#include "import/recognize/column_names.h"
#include "import/recognize/column_units.h"
#include "import/recognize/heading.h"

namespace stereoatlas::reading {
namespace {

std::string_view heading_cell(const Cells& row, std::size_t column) {
  return column < row.size() ? std::string_view(row[column]) : std::string_view();
}

long filled_cells(const Cells& row) { return std::ssize(row) - std::ranges::count(row, ""); }

bool is_unit_cell(std::string_view cell) { return !cell.empty() && read_unit(cell).has_value(); }

bool is_enclosed(std::string_view cell) {
  return cell.size() > 2 &&
         ((cell[0] == '(' && cell.back() == ')') || (cell[0] == '[' && cell.back() == ']'));
}

// Such a heading says how the columns under it are measured, not what they are.
bool names_a_system(std::string_view heading) {
  const std::string text = to_lower(heading);
  const auto has = [&](std::string_view word) { return text.find(word) != std::string::npos; };
  return !has("motion") && !has("err") &&
         std::ranges::any_of(
             std::initializer_list<std::string_view>{"2000", "1950", "icrs", "epoch", "coord", "position"},
             has);
}

// Such as "Details": none of its words bears on what a column holds.
bool says_nothing(std::string_view heading) {
  const std::vector<Word> words = read_heading(heading, false).words;
  return std::ranges::count(words, WordKind::unknown, &Word::kind) == std::ssize(words);
}

// "---", or "(1)", "(2)", "(3)": such a row says nothing of its columns.
bool is_rule_or_numbering(const Cells& row) {
  const auto is_rule = [](const std::string& cell) {
    return cell.size() != 1 && cell.find_first_not_of("-=_") == std::string::npos;
  };
  return std::ranges::all_of(row, is_rule) || is_numbering(row);
}

// The columns of numbers are known from the rows below. A first star that lacks its numbers, such as the Sun,
// has no name or unit over one of them, nor words over most.
bool continues_headings(std::span<const Cells> rows, std::size_t at) {
  const auto has_numbers = [](const Cells& row) {
    return std::ranges::any_of(row, starts_as_number) && !is_numbering(row);
  };
  const std::span<const Cells> below(std::ranges::find_if(rows.subspan(at), has_numbers), rows.end());
  if (below.empty() || has_numbers(rows[at]) || is_row_of_the_sun(rows[at])) return false;
  long columns = 0;
  long words = 0;
  for (std::size_t column = 0; column < rows[at].size(); ++column) {
    const std::string& cell = rows[at][column];
    const auto is_number = [&](const Cells& row) { return starts_as_number(heading_cell(row, column)); };
    if (std::ranges::count_if(below, is_number) * 2 < std::ssize(below)) continue;
    ++columns;
    if (cell.empty() || is_null_mark(cell) || is_no_number(cell)) continue;
    if (is_enclosed(cell) || is_unit_cell(cell) || is_known_column_name(cell)) return true;
    ++words;
  }
  return words >= 2 && words == columns;
}

// As a cell that spans two rows of headings does, even if one was retyped.
bool says_the_same(std::string_view upper, std::string_view lower) {
  if (upper == lower) return true;
  const std::vector<Word> words = read_heading(upper).words;
  return !words.empty() && std::ranges::equal(words, read_heading(lower).words, {}, &Word::text, &Word::text);
}

// Whether two rows name the same things in different words, as labels and a database's field names do.
bool name_alike(const Cells& upper, const Cells& lower) {
  int alike = 0;
  for (std::size_t column = 0; column < std::min(upper.size(), lower.size()) && alike < 2; ++column) {
    if (says_the_same(upper[column], lower[column]) || is_unit_cell(lower[column]) ||
        std::ranges::count(upper, upper[column]) > 1)
      continue;
    alike += have_same_role(upper[column], lower[column]) ? 1 : 0;
  }
  return alike == 2;
}

// The name that gives a role is kept, and the other describes the column.
void add_second_names(std::vector<Field>& fields, const Cells& lower) {
  for (std::size_t column = 0; column < lower.size(); ++column) {
    Field& field = fields[column];
    std::string other = mend_utf8(lower[column]);
    if (other.empty() || other == field.name) continue;
    if (field.name.empty() || (!is_known_column_name(field.name) && is_known_column_name(other)))
      std::swap(field.name, other);
    if (const std::string unit = stated_unit({other}); stated_unit(field).empty() && read_unit(unit))
      field.unit = unit;
    field.description = std::move(other);
  }
}

// Unlike a title, a row of groups heads a column that the names leave blank, repeat or share with it.
bool heads_groups(const Cells& upper, const Cells& names) {
  if (filled_cells(upper) < 2 || std::ranges::any_of(upper, starts_as_number)) return false;
  std::multiset<std::string_view> all(names.begin(), names.end());
  for (std::size_t column = 0; column < std::min(upper.size(), names.size()); ++column) {
    if (upper[column].empty()) continue;
    if (names[column].empty() ? is_known_column_name(upper[column]) || column > 0
                              : upper[column] == names[column] || all.count(names[column]) > 1 ||
                                    (column > 0 && upper[column] == upper[column - 1]))
      return true;
  }
  return false;
}

// Text saved from merged cells has a group's heading over its first column only.
void spread_groups(std::vector<Field>& fields, const Cells& lower) {
  const std::multiset<std::string_view> all(lower.begin(), lower.end());
  for (std::size_t column = 1; column < lower.size(); ++column) {
    const std::string& group = fields[column - 1].name;
    const std::string& cell = lower[column];
    if (!fields[column].name.empty() || cell.empty() || lower[column - 1].empty()) continue;
    if (cell.size() == 1 || is_unit_cell(cell) || all.count(cell) > 1 || names_a_system(group) ||
        (!is_unit_cell(lower[column - 1]) && !is_known_column_name(cell)))
      fields[column].name = group;
  }
}

std::string_view angle_part_of(std::string_view mark) {
  if (mark == "°") return "d";
  if (mark == "'" || mark == "′") return "m";
  return mark == "\"" || mark == "″" || mark == "''" ? "s" : mark;
}

// As "Name" does under "Cluster" in a row of units, and "Mag" under "Abs" though it could be one.
bool completes_name(const std::string& cell, const std::string& name) {
  return !is_enclosed(cell) && !is_known_column_name(name) &&
         is_known_column_name(is_unit_cell(cell) ? name + " " + cell : cell);
}

void add_lower_row(std::vector<Field>& fields, const Cells& lower) {
  if (fields.size() < lower.size()) fields.resize(lower.size());
  Cells upper;
  for (const Field& field : fields) upper.push_back(field.name);
  if (name_alike(upper, lower)) return add_second_names(fields, lower);
  // Such as a row of types or formats.
  if (filled_cells(lower) >= filled_cells(upper) && std::ranges::all_of(lower, says_nothing) &&
      !is_row_of_units(lower) && std::set(upper.begin(), upper.end()).size() == upper.size())
    return;
  spread_groups(fields, lower);
  std::multiset<std::string> groups;
  for (const Field& field : fields) groups.insert(field.name);
  const bool units = is_row_of_units(lower);
  for (std::size_t column = 0; column < lower.size(); ++column) {
    Field& field = fields[column];
    const std::string cell = mend_utf8(lower[column]);
    if (cell.empty() || says_the_same(field.name, cell)) continue;
    if (field.name.empty()) {
      field.name = cell;
    } else if (groups.count(field.name) == 1 && (units || is_unit_cell(cell)) &&
               !completes_name(cell, field.name)) {
      if (!is_unit_cell(field.unit)) field.unit = cell;
    } else if ((names_a_system(field.name) ||
                (says_nothing(field.name) && std::ranges::count(lower, lower[column]) == 1)) &&
               !is_unit_cell(cell) && is_known_column_name(cell) &&
               cell.size() + groups.count(field.name) > 2) {
      field.description = std::exchange(field.name, cell);
    } else {
      field.name.append(" ").append(angle_part_of(cell));
    }
  }
}

}  // namespace

bool starts_as_number(std::string_view cell) {
  for (const std::string_view sign : {"~", "+", "-", "−", "–", "."}) {
    if (cell.starts_with(sign)) cell.remove_prefix(sign.size());
  }
  const std::size_t end = std::min(cell.find_first_not_of("0123456789"), cell.size());
  const auto is_capital = [&](std::size_t at) {
    return at < cell.size() && cell[at] >= 'A' && cell[at] <= 'Z';
  };
  return end > 0 && !(is_capital(end) && is_capital(end + 1));
}

bool is_expected_name(std::string_view name, const CatalogOptions& options) {
  return !name.empty() && name.size() < 200 && !starts_as_number(name) &&
         (is_known_column_name(name) || std::ranges::any_of(options.columns, [&](const NamedText& one) {
            return same_letters(one.text.value, name);
          }));
}

bool is_row_of_the_sun(const Cells& cells) {
  return !cells.empty() && (same_letters(cells[0], "Sun") || same_letters(cells[0], "Sol"));
}

bool is_numbering(const Cells& cells) {
  long count = 0;
  for (const std::string& cell : cells) {
    if (cell.empty()) continue;
    if (!is_enclosed(cell) || number_in(cell.substr(1, cell.size() - 2)) != static_cast<double>(++count))
      return false;
  }
  return count >= 2;
}

bool is_row_of_units(const Cells& cells) {
  const auto is_number = [](const std::string& cell) { return !std::isnan(number_in(cell)); };
  return std::ranges::none_of(cells, is_number) &&
         std::ranges::count_if(cells, is_unit_cell) * 2 > filled_cells(cells);
}

std::optional<std::size_t> find_names_row(std::span<const Cells> rows, const CatalogOptions& options) {
  std::optional<std::size_t> best;
  std::pair<long, long> most{0, 1};  // names that are expected, and all names
  for (std::size_t at = 0; at < std::min(rows.size(), kMostTitleRows); ++at) {
    const long numbers = std::ranges::count_if(rows[at], starts_as_number);
    if (numbers >= 2 && most.first >= 2) break;
    if (numbers * 2 >= filled_cells(rows[at])) continue;
    std::set<std::string_view> names(rows[at].begin(), rows[at].end());
    names.erase("");
    const std::pair<long, long> merit{
        std::ranges::count_if(names, [&](std::string_view name) { return is_expected_name(name, options); }),
        std::ssize(names)};
    if (names.size() < 2 || merit <= most || (numbers >= 2 && merit.first < 2)) continue;
    if (best && is_row_of_units(rows[at])) continue;
    most = merit;
    best = at;
  }
  return best;
}

std::vector<Field> join_headings(std::span<const Cells> rows) {
  std::vector<Field> fields;
  for (const std::string& name : rows[0]) fields.push_back({mend_utf8(name)});
  for (const Cells& lower : rows.subspan(1)) {
    if (!is_rule_or_numbering(lower)) add_lower_row(fields, lower);
  }
  return fields;
}

HeadingRows join_heading_rows(std::span<const Cells> rows, std::size_t names_row) {
  rows = rows.first(std::min(rows.size(), names_row + kRowsBelowNames));
  HeadingRows headings{names_row, names_row + 1, {}};
  while (headings.first > 0 && names_row - headings.first < kMostRowsAboveNames &&
         (heads_groups(rows[headings.first - 1], rows[headings.first]) ||
          name_alike(rows[headings.first - 1], rows[headings.first])))
    --headings.first;
  while (headings.end < rows.size() &&
         (is_rule_or_numbering(rows[headings.end]) || is_row_of_units(rows[headings.end]) ||
          continues_headings(rows, headings.end)))
    ++headings.end;
  headings.fields = join_headings(rows.subspan(headings.first, headings.end - headings.first));
  return headings;
}

}  // namespace stereoatlas::reading
