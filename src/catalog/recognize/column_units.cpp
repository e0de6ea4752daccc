#include "catalog/recognize/column_units.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>

#include "core/quantity_text.h"
#include "core/text.h"

namespace stereoatlas::reading {
namespace {

struct BaseUnit {
  std::string_view spellings;
  Measure measure;
  double size;
  bool of_time = false;
};

constexpr std::array<BaseUnit, 17> kBaseUnits{{
    {"deg degree degrees ° d:m:s dms dd:mm:ss", Measure::angle, 1},
    {"rad radian radians", Measure::angle, 180 / kPi},
    {"arcmin arcminute arcminutes amin '", Measure::angle, 1.0 / 60},
    {"arcsec arcsecond arcseconds asec \" ″ ''", Measure::angle, 1.0 / 3600},
    {"mas marcsec milliarcsec milliarcsecond milliarcseconds", Measure::angle, 1 / 3600e3},
    {"uas µas μas uarcsec", Measure::angle, 1 / 3600e6},
    {"h hr hrs hour hours hourangle h:m:s hms hh:mm:ss", Measure::angle, 15, true},
    {"min", Measure::angle, 15.0 / 60, true},
    {"s sec", Measure::angle, 15.0 / 3600, true},
    {"ms", Measure::angle, 15 / 3600e3, true},
    {"mpc", Measure::length, 1e6},
    {"km", Measure::length, 1 / (149597870.7 * kAuPerParsec)},
    {"km/s km.s-1 kms-1 kms kmps km_s", Measure::speed, 1},
    {"m/s m.s-1 ms-1", Measure::speed, 1e-3},
    {"mag", Measure::magnitude, 1},
    {"mmag", Measure::magnitude, 1e-3},
    {"yr year years jyear", Measure::year, 1},
}};

std::optional<ColumnUnit> base_unit(std::string_view name) {
  if (const std::optional<Parsecs> length = space_unit(name))
    return ColumnUnit{Measure::length, length->value};
  static const auto by_spelling = [] {
    std::map<std::string_view, ColumnUnit> units;
    for (const BaseUnit& base : kBaseUnits) {
      for (const std::string_view spelling : split(base.spellings, ' '))
        units[spelling] = {base.measure, base.size, 1, base.of_time};
    }
    return units;
  }();
  if (const auto found = by_spelling.find(name); found != by_spelling.end()) return found->second;
  for (const std::string_view per_year :
       {"/yr", "/a", "/year", "/y", ".yr-1", ".a-1", "yr-1", "_per_year", "_per_yr", "_yr", "yr"}) {
    if (!name.ends_with(per_year)) continue;
    std::optional<ColumnUnit> unit =
        name.size() < 30 ? base_unit(name.substr(0, name.size() - per_year.size())) : std::nullopt;
    if (!unit || unit->measure != Measure::angle) continue;
    unit->measure = Measure::angular_speed;
    return unit;
  }
  return std::nullopt;
}

// "0.1", "10" or "10-3", taken from the front.
double take_factor(std::string_view& name) {
  if (name.empty() || name[0] < '0' || name[0] > '9') return 1;
  const char* const last = name.data() + name.size();
  double factor = 1;
  const char* end = std::from_chars(name.data(), last, factor).ptr;
  if (factor == 10 && end != last && (*end == '-' || *end == '+')) {
    int power = 0;
    end = std::from_chars(end + (*end == '+' ? 1 : 0), last, power).ptr;
    factor = std::pow(10.0, power);
  }
  name.remove_prefix(end - name.data());
  return factor;
}

}  // namespace

std::optional<ColumnUnit> read_unit(std::string_view text) {
  text = trim(text);
  if (text.size() > 2 && std::string_view("([\"").find(text[0]) != std::string_view::npos)
    text = text.substr(1, text.size() - 2);
  if (text.size() > 40) return std::nullopt;
  std::string plain = to_lower(text);
  if (plain.starts_with("in ")) plain.erase(0, 3);
  std::erase_if(plain, [](char c) { return c == ' ' || c == '*' || c == '^'; });
  std::string_view name = plain;
  const double factor = take_factor(name);
  std::optional<ColumnUnit> unit = base_unit(name);
  if (!unit || !(factor > 1e-30 && factor < 1e30)) return std::nullopt;
  unit->size *= factor;
  unit->factor = factor;
  unit->text = text;
  return unit;
}

}  // namespace stereoatlas::reading
