#include "import/units/standard_unit.h"

#include "core/text/text.h"
#include "import/recognize/column_units.h"
#include "import/units/unit_grammar.h"

namespace stereoatlas::reading {

std::string standard_unit(std::string_view text, std::string_view column) {
  std::string unit(trim(text));
  if (unit == "[-]" || unit == "[---]") return "dex";
  if (unit.size() > 2 && unit.starts_with('[') && unit.ends_with(']'))
    unit = "log(" + unit.substr(1, unit.size() - 2) + ")";
  // Gaia's first archive wrote "Angle[deg]" and "Angular Velocity[mas/year]".
  if (const std::size_t open = unit.find('['); open != std::string::npos && unit.ends_with(']')) {
    const std::string quantity = to_lower(unit.substr(0, open));
    for (const char* word : {"angle", "velocity", "magnitude", "time", "length", "distance"}) {
      if (quantity.find(word) != std::string::npos) return unit.substr(open + 1, unit.size() - open - 2);
    }
  }
  if (const std::size_t at = unit.find("mpc"); at != std::string::npos) unit.replace(at, 3, "milliparsec");
  if (unit == "m") {
    const std::string name = to_lower(column);
    if (name.find("mag") != std::string::npos) return "mag";
    if (name.starts_with("ram") || name.starts_with("ra_m")) return "min";
    return name.starts_with("dem") || name.starts_with("decm") || name.starts_with("dec_m") ? "arcmin"
                                                                                            : "meter";
  }
  if (unit == "a") return "yr";
  const std::optional<UnitProduct> symbol = unit_named(unit);
  const bool only_in_standards = symbol && !read_unit(unit) && read_unit("1 " + unit);
  return only_in_standards ? "1 " + unit : unit;
}

}  // namespace stereoatlas::reading
