#include "import/units/unit_symbols.h"

#include <map>
#include <string>

#include "core/geometry/units.h"
#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

struct NamedUnit {
  std::string_view prefixed_symbols, symbols, words;  // a word takes a spelled prefix, and a plural
  Dimension dimension;
  long double size;
};

constexpr long double kMeter = 1e-3L / kKilometersPerParsec;
constexpr long double kSecond = 1 / kSecondsPerYear;

constexpr std::array<NamedUnit, 19> kNamedUnits{{
    {"pc", "pcs", "parsec", Dimension::length, 1},
    {"lyr ly", "lyrs lys", "lightyear lightyr", Dimension::length, light_years(1).value},
    {"AU au", "", "astronomicalunit", Dimension::length, 1 / kAuPerParsec},
    {"m", "", "meter metre", Dimension::length, kMeter},
    {"", "solrad rsun", "", Dimension::length, 6.957e8L * kMeter},
    {"deg", "° º degs", "degree decimaldegree decimaldeg", Dimension::angle, 1},
    {"rad", "", "radian", Dimension::angle, 180 / kPi},
    {"arcmin", "' ′ amin arcm", "arcminute arcmin minuteofarc minutesofarc", Dimension::angle, 1.0L / 60},
    {"arcsec", "\" ″ '' asec arcs", "arcsecond arcsec secondofarc secondsofarc", Dimension::angle,
     1.0L / 3600},
    {"", "mas masec", "", Dimension::angle, 1 / 3600e3L},
    {"", "uas muas", "", Dimension::angle, 1 / 3600e6L},
    {"", "hourangle", "", Dimension::angle, 15},
    {"", "h hr hrs", "hour decimalhour", Dimension::clock_time, 3600 * kSecond},
    {"", "min mins", "minute", Dimension::clock_time, 60 * kSecond},
    {"s", "", "second sec", Dimension::clock_time, kSecond},
    {"", "d", "day", Dimension::calendar_time, 1 / 365.25L},
    {"yr a", "y yrs jyr", "year jyear julianyear annum", Dimension::calendar_time, 1},
    {"", "cy cen centuries", "century juliancentury", Dimension::calendar_time, 100},
    {"mag", "mags", "magnitude", Dimension::magnitude, 1},
}};

struct UnitPrefix {
  std::string_view symbol, word;
  long double size;
};

constexpr std::array<UnitPrefix, 16> kUnitPrefixes{{{"f", "femto", 1e-15L},
                                                    {"p", "pico", 1e-12L},
                                                    {"n", "nano", 1e-9L},
                                                    {"u", "micro", 1e-6L},
                                                    {"m", "milli", 1e-3L},
                                                    {"c", "centi", 1e-2L},
                                                    {"d", "deci", 0.1L},
                                                    {"da", "deca", 10},
                                                    {"h", "hecto", 100},
                                                    {"k", "kilo", 1e3L},
                                                    {"M", "mega", 1e6L},
                                                    {"G", "giga", 1e9L},
                                                    {"T", "tera", 1e12L},
                                                    {"P", "peta", 1e15L},
                                                    {"E", "exa", 1e18L},
                                                    {"Z", "zetta", 1e21L}}};

using UnitsByName = std::map<std::string, UnitProduct, std::less<>>;

UnitsByName all_unit_names() {
  UnitsByName units;
  const auto add = [&](std::string_view prefix, std::string_view names, const NamedUnit& unit,
                       long double times) {
    UnitProduct product{unit.size * times};
    product.powers.at(static_cast<std::size_t>(unit.dimension)) = 1;
    for (const std::string_view name : split(names, ' ')) {
      if (!name.empty()) units.try_emplace(std::string(prefix).append(name), product);
    }
  };
  for (const NamedUnit& unit : kNamedUnits) {
    for (const std::string_view names : {unit.prefixed_symbols, unit.symbols, unit.words})
      add("", names, unit, 1);
  }
  for (const NamedUnit& unit : kNamedUnits) {
    for (const UnitPrefix& prefix : kUnitPrefixes)
      add(prefix.symbol, unit.prefixed_symbols, unit, prefix.size);
  }
  // The pascal is no petayear, and people who write these mean millions.
  units.erase("Pa");
  units["mpc"] = units["Mpc"];
  units["mly"] = units["Mly"];
  units["gpc"] = units["Gpc"];
  units["gly"] = units["Gly"];
  return units;
}

std::optional<UnitProduct> spelled_unit(std::string_view word) {
  long double times = 1;
  for (const UnitPrefix& prefix : kUnitPrefixes) {
    if (times != 1 || !word.starts_with(prefix.word) || word.starts_with("decimal")) continue;
    times = prefix.size;
    word.remove_prefix(prefix.word.size());
  }
  if (word.size() < 3) return std::nullopt;
  for (const NamedUnit& unit : kNamedUnits) {
    if (unit.words.find(word.substr(0, word.size() - 1)) == std::string_view::npos) continue;
    for (const std::string_view name : split(unit.words, ' ')) {
      if (word != name && !(word.ends_with('s') && word.substr(0, word.size() - 1) == name)) continue;
      UnitProduct product{unit.size * times};
      product.powers.at(static_cast<std::size_t>(unit.dimension)) = 1;
      return product;
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<UnitProduct> unit_named(std::string_view name) {
  static const UnitsByName units = all_unit_names();
  if (const auto found = units.find(name); found != units.end()) return found->second;
  // Older files and headings are often in capitals.
  const std::string lower = to_lower(name);
  if (const auto found = units.find(lower); found != units.end() && name != "Pa") return found->second;
  return spelled_unit(lower);
}

}  // namespace stereoatlas::reading
