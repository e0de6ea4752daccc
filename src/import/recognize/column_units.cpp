#include "import/recognize/column_units.h"

#include <algorithm>
#include <array>

#include "core/lists.h"
#include "core/text/text.h"
#include "import/units/unit_grammar.h"
#include "table/column.h"

namespace stereoatlas::reading {
namespace {

// What people write outside any grammar, in small letters and with no spaces.
struct InformalUnit {
  std::string_view spellings, meaning;
};
constexpr std::array<InformalUnit, 7> kInformalUnits{{
    {"d:m:s dms dd:mm:ss ddmmss d:m dd:mm", "deg"},
    {"h:m:s hms hh:mm:ss hhmmss h:m hh:mm", "h"},
    {"kms kms-1 kmps km_s km_sec kmsec", "km/s"},
    {"ms-1", "m/s"},
    {"v/c", "299792.458 km/s"},
    {"l.y. l.y", "ly"},
    {"a.u. a.u", "au"},
}};

std::optional<ParsedUnit> unit_by_habit(std::string_view text) {
  std::string plain = to_lower(text);
  std::erase_if(plain, [](char c) { return c == ' ' || c == '*' || c == '^'; });
  // "hh:mm:ss.ss" and "+dd:mm:ss.s"
  if (plain.find("mm") != std::string::npos) plain.erase(std::min(plain.find(".s"), plain.size()));
  if (plain.starts_with("+d")) plain.erase(0, 1);
  for (const InformalUnit& habit : kInformalUnits) {
    if (habit.spellings.find(plain) != std::string_view::npos &&
        std::ranges::count(split(habit.spellings, ' '), plain) > 0)
      return parse_unit(habit.meaning);
  }
  for (const auto& [word, times] : {std::pair<std::string_view, const char*>("thousand", "1e3 "),
                                    {"million", "1e6 "},
                                    {"billion", "1e9 "}}) {
    if (!plain.starts_with(word)) continue;
    const std::string rest = plain.substr(word.size());
    return parse_unit(times + rest.substr(rest.starts_with("sof") ? 3 : 0));
  }
  // A column's name cannot hold a slash, so "mas_yr" and "masyr" stand for mas/yr.
  for (const std::string_view year : {"_yr", "yr-1", "yr", "_year"}) {
    if (!plain.ends_with(year)) continue;
    const std::string angle = plain.substr(0, plain.size() - year.size());
    if (const std::optional<UnitProduct> unit = unit_named(angle); unit && unit->powers == Powers{0, 1})
      return parse_unit(angle + "/yr");
  }
  return std::nullopt;
}

std::optional<ColumnUnit> with_measure(const ParsedUnit& parsed) {
  constexpr long double kDegreesPerYearOfTime = kSecondsPerYear / 240;
  const auto [length, angle, clock, calendar, magnitude] = parsed.product.powers;
  const auto as = [&](Measure measure, long double times, bool of_time = false) {
    return ColumnUnit{
        measure,        static_cast<double>(parsed.product.size * times), parsed.product.factor, of_time, {},
        parsed.log_base};
  };
  const Powers& powers = parsed.product.powers;
  if (powers == Powers{0, 0, 1}) return as(Measure::angle, kDegreesPerYearOfTime, true);
  if (powers == Powers{0, 0, 1, -1}) return as(Measure::angular_speed, kDegreesPerYearOfTime, true);
  // An epoch in days is a date, which no factor makes a year.
  if (powers == Powers{0, 0, 0, 1} && parsed.product.size == 1) return as(Measure::year, 1);
  const Powers joined{length, angle, clock + calendar, 0, magnitude};
  if (joined == Powers{1}) return as(Measure::length, 1);
  if (joined == Powers{0, 1}) return as(Measure::angle, 1);
  // The "h" of "Mpc/h" is Hubble's constant.
  if (powers == Powers{1, 0, -1} && parsed.product.size > 1000) return std::nullopt;
  if (joined == Powers{1, 0, -1}) return as(Measure::speed, kKilometersPerParsec / kSecondsPerYear);
  if (joined == Powers{0, 1, -1}) return as(Measure::angular_speed, 1);
  if (joined == Powers{0, 0, 0, 0, 1}) return as(Measure::magnitude, 1);
  return std::nullopt;
}

// In a heading, "m", "pm", "DM", "a" and "Gmag" are seldom units.
bool is_likelier_a_name(std::string_view text) {
  const std::string lower = to_lower(text);
  if (lower.size() == 4 && lower.ends_with("mag")) return lower != "mmag";
  constexpr std::array<std::string_view, 11> kShortUnits{"h",  "s",  "pc", "ly", "au", "km",
                                                         "hr", "ms", "yr", "°",  "''"};
  return lower.size() <= 2 && lower != "'" && lower != "\"" && lower != "º" &&
         std::ranges::count(kShortUnits, lower) == 0;
}

std::string_view without_enclosure(std::string_view text) {
  for (const std::string_view pair : {"()", "[]", "\"\""}) {
    if (text.size() > 2 && text[0] == pair[0] && text.back() == pair[1] &&
        (pair[0] != '(' || text.find('(', 1) < text.find(')') || text.find(')') + 1 == text.size()))
      return trim(text.substr(1, text.size() - 2));
  }
  return text;
}

}  // namespace

std::optional<ColumnUnit> read_unit(std::string_view text) {
  text = without_enclosure(trim(text));
  std::string_view name = text;
  if (same_letters(name.substr(0, 3), "in ")) name = trim(name.substr(3));
  if (name.empty() || name.size() > kMaxUnitBytes || is_likelier_a_name(name)) return std::nullopt;
  std::optional<ParsedUnit> parsed = unit_by_habit(name);
  // An abbreviation may end in a point.
  if (!parsed) parsed = parse_unit(name.substr(0, name.size() - (name.ends_with('.') ? 1 : 0)));
  std::optional<ColumnUnit> unit = parsed ? with_measure(*parsed) : std::nullopt;
  if (!unit || !(unit->size > 1e-40 && unit->size < 1e40)) return std::nullopt;
  unit->text = text;
  return unit;
}

std::string unit_in_prose(std::string_view text, Measure measure) {
  std::vector<std::string> found;
  const auto take = [&](std::string_view words) {
    const std::optional<ColumnUnit> unit = words.size() > 1 ? read_unit(words) : std::nullopt;
    if (!unit || unit->measure != measure || unit->factor != 1) return false;
    if (measure == Measure::angle && unit->of_time && unit->size < 1) return false;  // "in second place"
    add_if_absent(found, std::string(words));
    return true;
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool after_in = text.substr(at).starts_with(" in ");
    if (!after_in && text[at] != '(' && text[at] != '[' && text[at] != ',') continue;
    std::string_view words = text.substr(at + (after_in ? 4 : 1), kMaxUnitBytes);
    words = trim(words.substr(0, words.find_first_of("()[],;")));
    // The sentence may go on after the unit.
    while (!take(words) && after_in && words.find(' ') != std::string_view::npos)
      words = words.substr(0, words.rfind(' '));
  }
  return found.size() == 1 ? found[0] : std::string();
}

bool states_unit(std::string_view text) {
  constexpr std::array<std::string_view, 8> kNoUnit{"sexagesimal", "unknown", "none", "null",
                                                    "n/a",         "na",      "?",    "dimensionless"};
  return text.find_first_not_of("- ") != std::string_view::npos &&
         std::ranges::count(kNoUnit, to_lower(trim(text))) == 0;
}

}  // namespace stereoatlas::reading
