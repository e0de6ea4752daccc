#include <fmt/core.h>

#include "core/text/text.h"
#include "import/recognize/column_values.h"

namespace stereoatlas::reading {

// A unit that cannot be read is never replaced by the usual one.
void refuse_unknown_units(const Evidence& evidence, ReadingPlan& plan) {
  ReadingPlan used = plan;
  drop_unused_coordinates(used);
  for (const RoleSpec& spec : role_specs()) {
    const Role role = spec.value;
    const std::string unit = used[role].unknown_unit;
    if (unit.empty() || !used.has(role) || spec.group == RoleGroup::part_of_angle || role == Role::epoch)
      continue;
    const bool in_heading = !states_unit(plan.fields[plan[role].field].unit);
    // The brackets beside a magnitude hold its band, and a sexagesimal cell shows its own unit.
    if (spec.measure == Measure::magnitude && in_heading) continue;
    if (plain_values(role, plan, evidence).empty()) continue;
    if (spec.measure == Measure::magnitude) {
      if (to_lower(unit).find("mag") != std::string::npos || plan[role].chosen) continue;
      plan.doubts.push_back(
          fmt::format("'{}' is not used, since its unit '{}' is unknown; units: {{{}: mag}} overrides",
                      plan.name_of(role), unit, spec.name));
      plan[role] = {};
      continue;
    }
    throw Error(
        evidence.file, fmt::format("the unit '{}' of '{}' is unknown", unit, plan.name_of(role)),
        spec.measure == Measure::length
            ? "Give it with 'unit', as in unit: ly or unit: 0.5pc; on the command line, with --unit ly."
            : fmt::format("Give it with 'units', as in units: {{{0}: {1}}}; on the command line, with "
                          "--units {0}={1}.",
                          spec.name, spec.usual_unit));
  }
}

}  // namespace stereoatlas::reading
