#include "import/convert/cell_values.h"

#include <algorithm>

#include "core/text/text.h"
#include "import/recognize/column_units.h"
#include "table/column.h"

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

// "1 200,5"
std::string without_group_spaces(std::string_view text) {
  std::string plain(text);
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

void replace_each(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
}

// With one form of each digit, sign and space, and no footnotes.
std::string in_plain_signs(std::string_view cell) {
  std::string text(cell);
  for (std::size_t at = 0; (at = text.find('[', at)) != std::string::npos;) {
    const std::size_t close = text.find(']', at);
    if (close == std::string::npos) break;
    is_footnote(std::string_view(text).substr(at + 1, close - at - 1)) ? void(text.erase(at, close - at + 1))
                                                                       : void(at = close);
  }
  if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 128; })) return text;
  // The full-width forms U+FF01 to U+FF3F are in the order of ASCII.
  for (std::size_t at = 0; (at = text.find("\xef\xbc", at)) != std::string::npos && at + 2 < text.size();
       ++at)
    text.replace(at, 3, 1, static_cast<char>(static_cast<unsigned char>(text[at + 2]) - 0x60));
  for (const std::string_view space : {"\u00a0", "\u202f", "\u2009", "\u3000"})
    replace_each(text, space, " ");
  for (const std::string_view dash : {"−", "–"}) replace_each(text, dash, "-");
  replace_each(text, "’", "'");
  return text;
}

bool skip_any(std::string_view& text, std::initializer_list<std::string_view> starts) {
  const auto* found =
      std::ranges::find_if(starts, [&](std::string_view one) { return text.starts_with(one); });
  if (found != starts.end()) text = trim(text.substr(found->size()));
  return found != starts.end();
}

bool has_digit_at(std::string_view text, std::size_t at) {
  return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

// The sign, digits, marks and exponent at the front.
std::string take_numeral(std::string_view& text) {
  std::string numeral;
  std::size_t at = 0;
  if (text.starts_with('+') || text.starts_with('-')) numeral += text[at++];
  for (; at < text.size(); ++at) {
    const char c = text[at];
    const bool group = (c == ' ' || c == '\'') && at > 0 && has_digit_at(text, at - 1) &&
                       has_digit_at(text, at + 1) && has_digit_at(text, at + 2) && has_digit_at(text, at + 3);
    const bool signed_next = at + 1 < text.size() && (text[at + 1] == '-' || text[at + 1] == '+');
    const bool exponent = (c == 'e' || c == 'E') && has_digit_at(text, at + (signed_next ? 2 : 1));
    if (!has_digit_at(text, at) && c != '.' && c != ',' && !group && !exponent) break;
    numeral += group ? ' ' : c;
    if (exponent && signed_next) numeral += text[++at];
  }
  text = trim(text.substr(at));
  return numeral;
}

// "± 0.1", "+0.2 -0.1" or "(12)".
bool skip_error(std::string_view& text) {
  std::string_view rest = text;
  const bool bracket = skip_any(rest, {"("});
  const bool both_ways = skip_any(rest, {"±", "+/-", "+-"});
  const bool upward = !both_ways && skip_any(rest, {"+"});
  if (!(bracket || both_ways || upward) || take_numeral(rest).empty()) return false;
  if (upward) {
    skip_any(rest, {"/"});
    if (!skip_any(rest, {"-"}) || take_numeral(rest).empty()) return false;
  }
  skip_any(rest, {"%"});
  if (bracket && !skip_any(rest, {")"})) return false;
  text = rest;
  return true;
}

// "× 10^3", "×10³" or "million"; 1 if there is none.
double take_multiplier(std::string_view& text) {
  if (skip_any(text, {"thousand"})) return 1e3;
  if (skip_any(text, {"million"})) return 1e6;
  if (skip_any(text, {"billion"})) return 1e9;
  std::string_view rest = text;
  if (!skip_any(rest, {"×", "x", "*", "·"}) || !skip_any(rest, {"10"})) return 1;
  std::string power = skip_any(rest, {"^", "**"}) ? take_numeral(rest) : skip_any(rest, {"⁻"}) ? "-" : "";
  constexpr std::array<std::string_view, 10> kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  for (std::size_t digit = 0; digit < kRaised.size();) {
    const bool found = skip_any(rest, {kRaised.at(digit)});
    if (found) power += static_cast<char>('0' + digit);
    digit = found ? 0 : digit + 1;
  }
  text = rest;
  return power.empty() ? kMissing : std::pow(10.0, number_in(power));
}

bool skip_doubt_marks(std::string_view& text) {
  bool any = false;
  while (skip_any(text, {"~", "≈",   "∼",  "≃",      "<=",         ">=",     "<",     ">",   "≤",
                         "≥", "ca.", "c.", "about ", "approx.",    ":",      "?",     "*",   "#",
                         "†", "‡",   "§",  "(var)",  "(variable)", "(est.)", "(est)", "est."}))
    any = true;
  return any;
}

}  // namespace

DecimalMark decimal_mark_in(std::string_view cell) {
  if (cell.size() > 40 || cell.find_first_of(".,") == std::string_view::npos) return DecimalMark::unknown;
  if (!std::isnan(number_in(cell)) && !could_be_thousands(cell, '.')) return DecimalMark::point;
  if (std::isnan(measured_value(cell, DecimalMark::point).value)) return DecimalMark::unknown;
  const std::string text = in_plain_signs(cell);
  std::string_view rest = text;
  skip_doubt_marks(rest);
  const std::string numeral = without_group_spaces(take_numeral(rest));
  const bool by_point = !std::isnan(number_with('.', numeral));
  const bool by_comma = !std::isnan(number_with(',', numeral));
  if (by_point == by_comma) return DecimalMark::unknown;
  return by_point ? DecimalMark::point : DecimalMark::comma;
}

MeasuredValue measured_value(std::string_view cell, DecimalMark mark) {
  if (cell.size() > 400) return {};
  if (const double value = mark == DecimalMark::comma ? kMissing : number_in(cell); !std::isnan(value))
    return {value};
  const std::string text = in_plain_signs(cell);
  std::string_view rest = trim(text);
  MeasuredValue found{.noted = cell.find('[') != std::string_view::npos};
  if (rest.starts_with('(') && rest.ends_with(')')) {
    rest = rest.substr(1, rest.size() - 2);
    found.noted = true;
    found.bracketed = has_digit_at(rest, 0);
  }
  found.noted |= skip_doubt_marks(rest);
  found.value = marked_number(take_numeral(rest), mark);
  if (std::isnan(found.value)) return {};
  if (skip_any(rest, {"-", "to "})) {
    const double end = marked_number(take_numeral(rest), mark);
    if (!(end > found.value)) return {};
    found = {(found.value + end) / 2, {}, true, true};
  }
  found.noted |= skip_error(rest);
  if (const double times = take_multiplier(rest); times != 1) {
    found.value *= times;
    found.noted = true;
  }
  found.noted |= skip_doubt_marks(rest);
  // What follows a unit in brackets is its error, or the same in another unit.
  const std::size_t end = rest.ends_with(')') ? rest.find(" (") : rest.find("±");
  const std::string_view unit = trim(without_footnotes(rest.substr(0, end)));
  const bool flag = unit == "variable" || (unit.size() <= 3 && std::ranges::all_of(unit, [](char c) {
                                             return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
                                           }));
  if (!std::isfinite(found.value) || has_digit_at(unit, 0) || (!flag && !read_unit(unit))) return {};
  found.unit = unit;
  return found;
}

std::optional<std::array<double, 2>> number_pair(std::string_view cell) {
  const std::size_t gap = cell.find(' ');
  if (gap == std::string_view::npos) return std::nullopt;
  const std::array pair{number_in(cell.substr(0, gap)), number_in(trim(cell.substr(gap)))};
  return std::isnan(pair[0] + pair[1]) ? std::nullopt : std::optional(pair);
}

bool is_footnote(std::string_view inside) {
  if (inside.size() == 1 && inside[0] >= 'a' && inside[0] <= 'z') return true;
  if (inside == "citation needed") return true;
  if (skip_any(inside, {"note ", "Note ", "nb ", "n "})) return inside.size() <= 3;
  return !inside.empty() && inside.size() <= 3 &&
         inside.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string_view without_footnotes(std::string_view cell) {
  for (;;) {
    std::size_t end = cell.ends_with(']') ? cell.rfind('[') : std::string_view::npos;
    if (end != std::string_view::npos && !is_footnote(cell.substr(end + 1, cell.size() - end - 2)))
      return cell;
    for (const std::string_view mark : {"†", "‡", "§"}) {
      if (cell.ends_with(mark)) end = cell.size() - mark.size();
    }
    if (end == std::string_view::npos || end == 0) return cell;
    cell = trim(cell.substr(0, end));
  }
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
