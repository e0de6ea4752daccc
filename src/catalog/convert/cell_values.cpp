#include "catalog/convert/cell_values.h"

#include <algorithm>
#include <array>

#include "catalog/column.h"
#include "catalog/recognize/column_units.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

// "1,234" or "12.345.678".
bool could_be_thousands(std::string_view number, char mark) {
  number.remove_prefix(std::min(number.find_first_of("0123456789"), number.size()));
  const std::vector<std::string_view> groups = split(number, mark);
  if (groups.size() < 2 || groups[0].empty() || groups[0].size() > 3 || groups[0][0] == '0') return false;
  return std::all_of(groups.begin() + 1, groups.end(),
                     [](std::string_view group) { return group.size() == 3; });
}

double number_with(char decimal, std::string_view text) {
  const char thousands = decimal == ',' ? '.' : ',';
  const std::string_view whole = text.substr(0, text.find(decimal));
  if (text.find(thousands) != std::string_view::npos &&
      (!could_be_thousands(whole, thousands) || text.rfind(thousands) > whole.size()))
    return kMissing;
  std::string plain(text);
  std::erase(plain, thousands);
  std::ranges::replace(plain, decimal, '.');
  return number_in(plain);
}

// "1 200,5", with any of the usual spaces.
std::string without_group_spaces(std::string_view text) {
  std::string plain(text);
  for (const std::string_view space : {"\u00a0", "\u202f", "\u2009"}) {
    for (std::size_t at = 0; (at = plain.find(space)) != std::string::npos;)
      plain.replace(at, space.size(), " ");
  }
  if (could_be_thousands(std::string_view(plain).substr(0, plain.find_first_of(".,")), ' '))
    std::erase(plain, ' ');
  return plain;
}

double marked_number(std::string_view written, DecimalMark mark) {
  const std::string text = without_group_spaces(written);
  const double by_point = number_with('.', text);
  const double by_comma = number_with(',', text);
  if (std::isnan(by_point) || by_point == by_comma) return by_comma;
  if (std::isnan(by_comma) || mark == DecimalMark::point) return by_point;
  if (mark == DecimalMark::comma) return by_comma;
  return text.find(',') == std::string_view::npos ? by_point : kMissing;
}

}  // namespace

DecimalMark decimal_mark_in(std::string_view cell) {
  if (cell.size() > 40) return DecimalMark::unknown;
  const bool by_point = !std::isnan(number_with('.', cell));
  const bool by_comma = !std::isnan(number_with(',', cell));
  if (by_point == by_comma) return DecimalMark::unknown;
  return by_point ? DecimalMark::point : DecimalMark::comma;
}

MeasuredValue measured_value(std::string_view cell, DecimalMark mark) {
  if (cell.size() > 400) return {};
  if (cell.size() > 1 && (cell.back() == ':' || cell.back() == '?'))
    cell = trim(cell.substr(0, cell.size() - 1));
  if (const double value = marked_number(cell, mark); !std::isnan(value)) return {value};
  const std::size_t end = cell.find_last_of("0123456789") + 1;
  const std::string_view unit = trim(cell.substr(end));
  return end > 0 && read_unit(unit) ? MeasuredValue{marked_number(cell.substr(0, end), mark), unit}
                                    : MeasuredValue{};
}

bool is_null_mark(std::string_view cell) {
  constexpr std::array<std::string_view, 13> kMarks{"~",  "--",  "---", "null", "NULL", "nan", "NaN",
                                                    "NA", "N/A", "n/a", "#N/A", "\\N",  "..."};
  return cell.size() <= 4 && std::ranges::find(kMarks, cell) != kMarks.end();
}

bool is_no_number(std::string_view cell) {
  constexpr std::array<std::string_view, 15> kMarks{
      "-", "–", "—", "?", ".", "*", "none", "null", "nan", "-nan", "na", "n/a", "unknown", "inf", "infinity"};
  return std::ranges::any_of(kMarks, [&](std::string_view mark) { return same_letters(mark, cell); });
}

double year_in(std::string_view cell) {
  if (cell.starts_with('J') || cell.starts_with('B')) cell.remove_prefix(1);
  const double year = number_in(cell);
  return std::isnan(year) ? number_with(',', cell) : year;
}

}  // namespace stereoatlas::reading
