#include "import/astronomy/celestia_entries.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/geometry/frames.h"
#include "core/text/encoding.h"
#include "core/text/text.h"
#include "core/text/utf8.h"
#include "import/recognize/column_units.h"

namespace stereoatlas::reading {
namespace {

// With \", \\, \n and \u03b1 undone.
std::string celestia_string(std::string_view token) {
  if (token.size() < 2 || token[0] != '"') return std::string(token);
  const std::string_view inside = token.substr(1, token.size() - 2);
  std::string text;
  for (std::size_t at = 0; at < inside.size(); ++at) {
    if (inside[at] != '\\' || at + 1 == inside.size()) {
      text += inside[at];
      continue;
    }
    const std::string_view digits = inside.substr(at + 2, 4);
    std::uint32_t code = 0;
    if (inside[++at] == 'u' &&
        std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr - digits.data() == 4) {
      append_character(text, code);
      at += 4;
    } else {
      text += inside[at] == 'n' ? ' ' : inside[at];
    }
  }
  return text;
}

bool is_celestia_word(std::string_view token) { return !token.empty() && token[0] >= 'A' && token[0] <= 'z'; }

std::optional<ColumnUnit> celestia_unit(std::string_view unit) {
  return unit == "hRA" ? ColumnUnit{Measure::angle, 15} : read_unit(unit);
}

}  // namespace

std::string CelestiaEntry::text(std::string_view key) const {
  const auto found = values.find(key);
  return found == values.end() || found->second.items.empty() ? "" : found->second.items[0];
}

// In degrees or light years, as `usual_unit` is an angle or a length.
double CelestiaEntry::measure(std::string_view key, std::string_view usual_unit, std::size_t item,
                              std::size_t of) {
  const auto found = values.find(key);
  if (found == values.end()) return kMissing;
  const Value& value = found->second;
  const double written = value.items.size() == of ? number_in(value.items[item]) : kMissing;
  const auto flawed = [&](std::string_view cause) {
    if (flaw.empty()) flaw = fmt::format("{} {}", key, cause);
    return kMissing;
  };
  if (!std::isfinite(written)) return flawed(of == 1 ? "is not a number" : "is not a list of three numbers");
  if (value.unit.empty() || usual_unit.empty()) return usual_unit == "hRA" ? written * 15 : written;
  const std::optional<ColumnUnit> unit = celestia_unit(value.unit);
  const bool is_length = usual_unit == "ly";
  if (!unit || unit->measure != (is_length ? Measure::length : Measure::angle))
    return flawed(fmt::format("cannot be read in '{}'", mend_utf8(value.unit.substr(0, 20))));
  return written * unit->size * (is_length ? kLightYearsPerParsec : 1);
}

double CelestiaEntry::plain_number(std::string_view key) { return measure(key, ""); }
double CelestiaEntry::light_years(std::string_view key) { return measure(key, "ly"); }

CelestiaPlace CelestiaEntry::place(std::string_view ra_unit) {
  if (!has("Position")) return {measure("RA", ra_unit), measure("Dec", "deg"), light_years("Distance")};
  const auto along = [&](std::size_t axis) { return measure("Position", "ly", axis, 3); };
  // As in stars.dat, y points to the ecliptic's north pole, and z to longitude 270°.
  const Vec3 at{along(0), -along(2), along(1)};
  const LonLat sky = lon_lat_of(icrs_from_frame(Frame::ecliptic) * at);
  return {in_degrees(sky.lon), in_degrees(sky.lat), length(at)};
}

std::string_view CelestiaEntries::pass(std::size_t count) {
  const std::string_view passed = rest_.substr(0, count);
  line_ += std::ranges::count(passed, passed.find('\n') != std::string_view::npos ? '\n' : '\r');
  rest_.remove_prefix(passed.size());
  return passed;
}

std::string_view CelestiaEntries::take() {
  const std::string_view taken = next_;
  while (pass(rest_.find_first_not_of(" \t\r\n")), rest_.starts_with('#')) pass(rest_.find_first_of("\r\n"));
  std::size_t end = 1;
  if (rest_.starts_with('"')) {
    while (end < rest_.size() && rest_[end] != '"') end += rest_[end] == '\\' ? 2 : 1;
    ++end;
  } else if (rest_.substr(0, 1).find_first_of("{}[]<>") != 0) {
    end = rest_.find_first_of(" \t\r\n{}[]<>\"#");
  }
  next_ = pass(end);
  return taken;
}

std::optional<CelestiaEntry> CelestiaEntries::opening() {
  constexpr std::size_t kMostNames = 200;
  CelestiaEntry entry;
  entry.line = line_;
  while (entry.words.size() < 2 && is_celestia_word(next_)) entry.words.emplace_back(take());
  if (const double number = number_in(next_); number >= 0 && number <= 0xffffffff) {
    entry.number = static_cast<std::uint32_t>(number);
    take();
  }
  const bool named = next_.starts_with('"');
  const std::string names = named ? celestia_string(take().substr(0, kMaxLineBytes)) : "";
  for (const std::string_view name : split(names, ':')) {
    if (!trim(name).empty() && entry.names.size() < kMostNames) entry.names.emplace_back(trim(name));
  }
  return (entry.number || named) && take_if("{") ? std::optional(std::move(entry)) : std::nullopt;
}

bool CelestiaEntries::read_value(CelestiaEntry::Value& value) {
  if (take_if("<")) {
    while (!next_.empty() && !take_if(">")) value.unit = take();
  }
  value.quoted = next_.starts_with('"');
  const bool group = next_ == "{";
  long depth = 0;
  do {
    if (next_.empty() || (depth == 0 && next_ == "}")) return false;
    const std::string_view token = take();
    const int step = token == "{" || token == "[" ? 1 : token == "}" || token == "]" ? -1 : 0;
    depth += step;
    // No list that is read has more than three items.
    if (step == 0 && !group && value.items.size() < 4) value.items.push_back(celestia_string(token));
  } while (depth > 0);
  return true;
}

std::optional<CelestiaEntry> CelestiaEntries::next(MemoryBudget& budget, std::string_view example) {
  if (next_.empty()) return std::nullopt;
  const auto expected = [&](std::string_view wanted) {
    const Location at{budget.file.file, line_};
    if (next_.empty())
      return Error(at, "the file ends within an entry",
                   "The file seems truncated. Download or copy it again.");
    return Error(at, fmt::format("{} is expected here", wanted),
                 fmt::format("An entry is written as: {}", example));
  };
  std::optional<CelestiaEntry> entry = opening();
  if (!entry) throw expected("a number or name, and then {,");
  while (!take_if("}")) {
    if (!is_celestia_word(next_)) throw expected("a key or }");
    const std::string_view key = take();
    CelestiaEntry::Value value;
    if (!read_value(value)) throw expected("a value");
    // Of a key that is given twice, Celestia keeps the first.
    entry->values.try_emplace(std::string(key), std::move(value));
    budget.check_column(entry->values.size());
  }
  return entry;
}

TableHeader celestia_header(std::string format, const std::vector<Field>& further) {
  std::vector<Field> fields{{"name"},
                            {"aliases"},
                            {"ra", "deg", "pos.eq.ra"},
                            {"dec", "deg", "pos.eq.dec"},
                            {"dist", "ly", "pos.distance"},
                            {"absmag", "mag", "phys.magAbs"}};
  fields.insert(fields.end(), further.begin(), further.end());
  return {.format = std::move(format),
          .fields = std::move(fields),
          .first_line = 1,
          .coordinates = named_system("ICRS", "", "")};
}

std::string celestia_cell(double value) { return std::isfinite(value) ? exact_text(value) : ""; }

Cells celestia_cells(const Cells& names, CelestiaPlace place, double absmag, const Cells& further) {
  Cells cells{names.empty() ? "" : names[0], names.empty() ? "" : join({names.begin() + 1, names.end()}, "|"),
              celestia_cell(place.ra),       celestia_cell(place.dec),
              celestia_cell(place.distance), celestia_cell(absmag)};
  cells.insert(cells.end(), further.begin(), further.end());
  return cells;
}

}  // namespace stereoatlas::reading
