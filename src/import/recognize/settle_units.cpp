#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/convert/astrometry.h"
#include "import/recognize/column_values.h"
#include "import/recognize/cross_check.h"

namespace stereoatlas::reading {
namespace {

// Returns whether the axes remain a guess.
bool settle_frame(const Evidence& evidence, ReadingPlan& plan) {
  if (evidence.options.frame || plan.has(Role::frame)) return false;
  std::vector<ReadingPlan> plans;
  for (const Frame frame : {Frame::equatorial, Frame::galactic, Frame::ecliptic})
    plans.emplace_back(plan).frame = frame;
  const std::vector<References> sets = other_directions(plan, evidence);
  const auto found = first_that_agrees(plans, sets, ComparedBy::direction, evidence);
  if (!found) {
    if (std::ranges::none_of(sets, [](const References& set) { return set.size() >= 3; }))
      return !plan.frame_stated;
    plan.doubts.push_back(fmt::format(
        "the axes are taken to be {}, but in no frame do they fit the file's other positions or known stars; "
        "check 'frame', 'left_handed' and the order of x, y and z in 'columns'",
        name_of(plan.frame)));
  } else if (!plan.frame_stated) {
    plan.frame = plans[*found].frame;
    plan.notes.push_back(fmt::format("The axes are {}, as a cross-check shows.", name_of(plan.frame)));
  } else if (plans[*found].frame != plan.frame) {
    plan.doubts.push_back(fmt::format(
        "the axes are read as {0} as the file says, but a cross-check shows {1}; frame: {1} overrides",
        name_of(plan.frame), name_of(plans[*found].frame)));
  }
  return false;
}

// Which of the units makes the plan's distances agree with `first`, the magnitudes or known stars.
std::optional<std::string_view> checked_unit(ReadingPlan plan, std::initializer_list<Role> roles,
                                             std::initializer_list<std::string_view> units,
                                             const References& first, const Evidence& evidence) {
  for (const Role role : roles) plan[role].unit_stated = false;
  std::vector<ReadingPlan> plans;
  for (const std::string_view unit : units) assume_unit(plans.emplace_back(plan), roles, unit);
  const auto found =
      first_that_agrees(plans, {first, known_stars(plan, evidence), photometric_distances(plan, evidence)},
                        ComparedBy::distance, evidence);
  return found ? std::optional(std::data(units)[*found]) : std::nullopt;
}

// For a unit that the file states, against what a cross-check shows.
void doubt_stated_unit(Role role, std::optional<std::string_view> shown, const std::string& key,
                       ReadingPlan& plan) {
  const std::optional<ColumnUnit> unit = read_unit(shown.value_or(""));
  if (!unit || std::abs(std::log(unit->size / plan[role].unit.size)) < 0.5) return;
  plan.doubts.push_back(
      fmt::format("'{}' is read in {} as the file says, but a cross-check shows {}; {} overrides",
                  plan.name_of(role), plan[role].unit.text, unit->text, key));
}

void settle_parallax(const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(Role::parallax) || plan[Role::parallax].unit_chosen) return;
  const double most = largest(plain_values(Role::parallax, plan, evidence));
  // No star has a parallax of a whole arcsecond.
  if (most == 0 || (most >= 1 && plan[Role::parallax].scale == 1)) return;
  const bool by_dist = plan[Role::dist].unit_stated || !plan[Role::parallax].unit_stated;
  const auto unit = checked_unit(by_only(Role::parallax, plan), {Role::parallax}, {"mas", "arcsec"},
                                 by_dist ? distances_by(Role::dist, plan, evidence) : References(), evidence);
  if (plan[Role::parallax].unit_stated) {
    const std::string_view shown = unit.value_or(most * plan[Role::parallax].scale > 1000 ? "mas" : "");
    doubt_stated_unit(Role::parallax, shown, fmt::format("units: {{parallax: {}}}", shown), plan);
    return;
  }
  if (!unit && has_gaia_heading(Role::parallax, plan)) {
    plan.doubts.push_back(fmt::format(
        "'{}' never reaches 1, and is taken to be in mas as Gaia's is; units: {{parallax: arcsec}} overrides",
        plan.name_of(Role::parallax)));
    return;
  }
  if (!unit && (plan.geometry != Geometry::sky || plan.has(Role::dist))) {
    plan[Role::parallax] = plan[Role::parallax_error] = {};
    return;
  }
  if (!unit) {
    throw Error(
        evidence.file,
        fmt::format("the parallaxes in '{}' are all under 1, so they could be arcseconds or milliarcseconds",
                    plan.name_of(Role::parallax)),
        "Say which with units: {parallax: arcsec} or units: {parallax: mas}; on the command line, with "
        "--units parallax=mas.");
  }
  assume_unit(plan, {Role::parallax, Role::parallax_error}, *unit);
  if (*unit == "arcsec" && largest(plain_values(Role::pmra, plan, evidence)) < 11)
    assume_unit(plan, {Role::pmra, Role::pmdec, Role::pm}, "arcsec/yr");
  plan.notes.push_back(
      fmt::format("'{}' is in {}, as a cross-check shows.", plan.name_of(Role::parallax), *unit));
}

// Returns whether the unit remains a guess.
bool settle_length(const Evidence& evidence, ReadingPlan& plan) {
  const bool sky = plan.geometry == Geometry::sky;
  const Role main = sky ? Role::dist : Role::z;
  if (plan[main].unit_chosen || plan[main].unit.log_base != 0 || plain_values(main, plan, evidence).empty())
    return false;
  const bool by_dist = !sky && plan.has(Role::dist) && plan[Role::dist].unit_stated;
  const Role source = by_dist                    ? Role::dist
                      : plan.has(Role::parallax) ? Role::parallax
                                                 : Role::distance_modulus;
  const References references = plan[source].guessed ? References() : distances_by(source, plan, evidence);
  const auto roles = {main, Role::x, Role::y, Role::z, Role::r, Role::dist};
  const ReadingPlan alone = sky ? by_only(Role::dist, plan) : plan;
  const auto unit = checked_unit(alone, roles, {"pc", "ly", "kpc", "Mpc"}, references, evidence);
  const bool disagrees = !unit && sky && !plan[main].chosen && source == Role::parallax &&
                         agrees(alone, references, ComparedBy::distance, evidence) == false;
  if (plan[main].unit_stated) {
    doubt_stated_unit(main, unit, fmt::format("unit: {}", unit.value_or("")), plan);
    if (disagrees)
      plan.doubts.push_back(
          fmt::format("'{}' gives the distances, but disagrees with '{}'; columns: {{dist: none}} overrides",
                      plan.name_of(main), plan.name_of(source)));
  } else if (unit) {
    assume_unit(plan, roles, *unit);
    plan[main].guessed = false;
    plan.notes.push_back(fmt::format("Lengths are in {}, as a cross-check shows.", *unit));
  } else if (disagrees) {
    // A cone search adds a "dist" that is the angle from its center.
    plan.doubts.push_back(
        fmt::format("'{}' does not agree with the parallax in any unit, and is not used; {} overrides",
                    plan.name_of(main), columns_entry({{main, plan[main].field}}, plan, false)));
    plan[main] = {};
  } else {
    return true;
  }
  return false;
}

// Stars within 50 pc move by far more than 11 mas a year, and none by as many arcseconds.
void settle_motion(const Evidence& evidence, ReadingPlan& plan) {
  const Role role = plan.has(Role::pmra) ? Role::pmra : Role::pm;
  if (plan[role].unit_stated || plan[role].scale != 1 || (role == Role::pm && !plan.has(Role::pm_angle)))
    return;
  const std::vector<double> values = plain_values(role, plan, evidence);
  if (values.size() < 5 || largest(values) == 0 || largest(values) >= 11) return;
  std::vector<double> distances;
  for (const ReferencePosition& star : positions_by(plan, evidence)) distances.push_back(star.dist);
  if (!(median_of(distances) < 50)) return;
  assume_unit(plan, {Role::pmra, Role::pmdec, Role::pm}, "arcsec/yr");
  plan.doubts.push_back(
      fmt::format("'{}' is too small for mas/yr at these distances, and is taken to be in arcsec/yr; units: "
                  "{{{}: mas/yr}} overrides",
                  plan.name_of(role), spec_of(role).name));
}

// HYG's "unknown" of 100,000 pc, and a hundred times that, are true distances in a table of galaxies.
void settle_far_distances(const Evidence& evidence, ReadingPlan& plan) {
  std::vector<double> distances;
  RowReader reader(evidence.sample, plan);
  for (const Row row : evidence.rows()) distances.push_back(read_distance(reader, row).dist);
  const double usual = median_of(std::move(distances));
  const bool large_unit = plan[plan.geometry == Geometry::sky ? Role::dist : Role::z].scale >= 1000;
  plan.least_placeholder = large_unit || usual > 1e5 ? kInfinity : usual > 2000 ? 1e6 : 0;
}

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

}  // namespace

void assume_unit(ReadingPlan& plan, std::initializer_list<Role> roles, std::string_view unit) {
  for (const Role role : roles) {
    if (!plan[role].unit_stated) plan[role].set_unit(role, read_unit(unit).value_or(ColumnUnit{}));
  }
}

// Gaia's archive has these very headings, and its own units.
bool has_gaia_heading(Role role, const ReadingPlan& plan) {
  return looks_like_gaia(plan) && (plan.name_of(role) == spec_of(role).name || plan.name_of(role) == "Plx");
}

void settle_units(const Evidence& evidence, ReadingPlan& plan) {
  refuse_unknown_units(evidence, plan);
  settle_angles(evidence, plan);
  const bool axes_guessed =
      (plan.geometry != Geometry::sky || plan.longitude == Role::x) && settle_frame(evidence, plan);
  settle_parallax(evidence, plan);
  const bool unit_guessed = settle_length(evidence, plan);
  if (unit_guessed && axes_guessed) {
    plan.doubts.emplace_back(
        "lengths are taken to be parsecs, on equatorial axes; 'unit' and 'frame' override");
  } else if (unit_guessed || axes_guessed) {
    plan.doubts.emplace_back(unit_guessed ? "lengths are taken to be parsecs; 'unit' overrides"
                                          : "the axes are taken to be equatorial; 'frame' overrides");
  }
  settle_motion(evidence, plan);
  settle_far_distances(evidence, plan);
}

}  // namespace stereoatlas::reading
