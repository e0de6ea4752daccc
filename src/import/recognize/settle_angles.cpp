#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/text/text.h"
#include "import/convert/row_reader.h"
#include "import/convert/sexagesimal.h"
#include "import/recognize/column_values.h"
#include "import/recognize/fit.h"

namespace stereoatlas::reading {
namespace {

void settle_sexagesimal_ra(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.longitude == Role::x) return;
  plan.sexagesimal_hours = plan.frame == Frame::equatorial && plan.longitude != Role::lon;
  RowReader reader(evidence.sample, plan);
  const std::vector<Row> rows = evidence.rows(2000);
  std::size_t large = 0;
  for (const Row row : rows) {
    std::string_view cell = reader.text(row, plan.longitude);
    if (plan.longitude == Role::coordinates) cell = split_coordinates(cell).value_or(CoordinatePair{}).first;
    const std::optional<Sexagesimal> angle = read_sexagesimal(cell);
    if (angle && angle->parts > 1 && angle->mark == Sexagesimal::Mark::none && angle->value > 25) ++large;
  }
  const std::string& unit = plan[plan.longitude].unit.text;
  const bool in_degrees = unit.starts_with('d') && unit.ends_with('s') && unit != "degrees";
  if (large * 10 > rows.size() || in_degrees) plan.sexagesimal_hours = false;
}

bool fills_range(const std::vector<double>& values, double range) {
  std::array<bool, 6> seen{};
  for (const double value : values)
    seen.at(static_cast<std::size_t>(std::clamp(value / range * 6, 0.0, 5.0))) = true;
  return values.size() >= 20 && largest(values) <= range * 1.0001 && std::ranges::count(seen, false) == 0;
}

void settle_right_ascension(const Evidence& evidence, ReadingPlan& plan) {
  const double most = largest(plain_values(Role::ra, plan, evidence));
  if (plan[Role::ra].unit_chosen || most == 0) return;
  const std::string name = plan.name_of(Role::ra);
  if (most > 24) {
    if (plan[Role::ra].scale == 15 && most > 24.001)
      throw Error(
          evidence.file, fmt::format("'{}' is said to be in hours, but reaches {}", name, short_number(most)),
          "If it is in degrees, say so with units: {ra: deg}; on the command line, with --units ra=deg.");
    return;
  }
  const bool stated = plan[Role::ra].unit_stated;
  Question question{.subject = fmt::format("'{}' is", name),
                    .stated = stated,
                    .answers = in_units({Role::ra}, {"deg", "hours"}, "ra"),
                    .witnesses = other_directions(plan, evidence)};
  question.answers.push_back(
      in_units({Role::ra, plan[Role::dec].unit_stated ? Role::ra : Role::dec}, {"rad"}, "ra")[0]);
  question.witnesses.push_back(built_in_objects(plan, evidence, stated));
  // Degrees, if a later row passes 24.
  plan.ra_in_doubt = settle(question, evidence, plan) != Verdict::settled && !stated;
}

void refuse_likely_radians(const Evidence& evidence, const ReadingPlan& plan) {
  const Role role = plan.longitude;
  if (plan[role].unit_stated || !fills_range(plain_values(role, plan, evidence), 2 * kPi)) return;
  if (plan.geometry == Geometry::sky && largest(plain_values(plan.latitude, plan, evidence)) > kPi / 2)
    return;
  throw Error(evidence.file,
              fmt::format("the angles in '{}' run from 0 to 2π, so they could be radians or degrees",
                          plan.name_of(role)),
              fmt::format("Say which with units: {{{0}: rad}} or units: {{{0}: deg}}.", spec_of(role).name));
}

}  // namespace

void settle_angles(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.geometry == Geometry::sky) settle_sexagesimal_ra(evidence, plan);
  if (plan.longitude == Role::ra && plan.frame == Frame::equatorial) settle_right_ascension(evidence, plan);
  if (plan.ra_in_doubt && has_gaia_heading(Role::ra, plan) &&
      positions_by_source_id(plan, evidence).empty()) {
    plan.ra_in_doubt = false;
    plan.doubts.emplace_back(
        "'ra' is 24 or less in the first rows, and is taken to be in degrees as Gaia's is; units: {ra: "
        "hours} overrides");
  }
  if (plan.longitude == Role::l || plan.longitude == Role::lon || plan.longitude == Role::theta)
    refuse_likely_radians(evidence, plan);
}

}  // namespace stereoatlas::reading
