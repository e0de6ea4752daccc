#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/convert/astrometry.h"
#include "import/convert/redshift.h"
#include "import/convert/sexagesimal.h"
#include "import/recognize/column_values.h"
#include "import/recognize/fit.h"
#include "import/recognize/heading.h"

// What to try when a table's positions or distances were not found. Each suggestion is tried first.
namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostNamed = 20;
constexpr std::size_t kMostTrials = 60;

// A column of numbers or angles that has no role.
struct SpareColumn {
  std::size_t field;
  double least, most;
  bool sexagesimal;
};

std::vector<SpareColumn> spare_columns(const Evidence& evidence, const ReadingPlan& plan) {
  std::vector<SpareColumn> spare;
  for (std::size_t field = 0; field < std::min(plan.fields.size(), kMostExamined); ++field) {
    // A galaxy's radial velocity is its redshift.
    if (plan.has_role(field) && field != plan[Role::rv].field) continue;
    const std::vector<std::string> cells = sample_cells(field, true, plan, evidence);
    std::vector<double> values;
    bool sexagesimal = false;
    for (const std::string& cell : cells) {
      const std::optional<Sexagesimal> angle = read_sexagesimal(cell);
      const double value = angle ? angle->value : measured_value(cell, plan.decimal_mark).value;
      sexagesimal |= angle && angle->parts > 1;
      if (!std::isnan(value)) values.push_back(value);
    }
    const auto is_whole = [](double value) { return value == std::floor(value); };
    const bool row_numbers = field == 0 && values.size() > 2 && std::ranges::is_sorted(values) &&
                             std::ranges::all_of(values, is_whole);
    if (values.size() * 2 > cells.size() && !row_numbers)
      spare.push_back({field, std::ranges::min(values), std::ranges::max(values), sexagesimal});
  }
  return spare;
}

using Choices = std::vector<std::pair<Role, std::size_t>>;

// Columns side by side whose values could be a position. Angles in parts are the surest.
std::vector<Choices> possible_positions(const std::vector<SpareColumn>& spare) {
  std::vector<Choices> all;
  for (std::size_t at = 0; at + 1 < spare.size(); ++at) {
    const SpareColumn& lon = spare[at];
    const SpareColumn& lat = spare[at + 1];
    if (lon.least >= 0 && lon.most <= 360 && lat.least >= -90 && lat.most <= 90 &&
        (lon.sexagesimal || lon.most > 90 || lat.least < 0)) {
      all.insert(lon.sexagesimal ? all.begin() : all.end(), {{Role::ra, lon.field}, {Role::dec, lat.field}});
      all.push_back({{Role::l, lon.field}, {Role::b, lat.field}});
    }
    if (!lon.sexagesimal && at + 2 < spare.size() && lon.least < 0)
      all.push_back({{Role::x, lon.field}, {Role::y, lat.field}, {Role::z, spare[at + 2].field}});
  }
  return all;
}

std::vector<Choices> possible_distances(const std::vector<SpareColumn>& spare) {
  std::vector<Choices> all;
  for (const Role role : {Role::dist, Role::redshift, Role::parallax, Role::distance_modulus}) {
    for (const SpareColumn& one : spare) {
      if (!one.sexagesimal && one.most > 0 && (one.least >= 0 || role != Role::dist))
        all.push_back({{role, one.field}});
    }
  }
  return all;
}

// The position of which some coordinates were found, completed with the columns that follow them.
Choices completed_position(const std::vector<SpareColumn>& spare, const ReadingPlan& plan) {
  for (const std::vector<Role>& set : {std::vector{Role::ra, Role::dec}, {Role::x, Role::y, Role::z}}) {
    const auto found = std::ranges::find_if(set, [&](Role role) { return plan.has(role); });
    if (found == set.end()) continue;
    const std::size_t start =
        plan[*found].field - std::min<std::size_t>(plan[*found].field, found - set.begin());
    auto next = std::ranges::find_if(spare, [&](const SpareColumn& one) { return one.field >= start; });
    Choices choices;
    for (const Role role : set) {
      if (!plan.has(role) && next == spare.end()) return {};
      choices.emplace_back(role, plan.has(role) ? plan[role].field : (next++)->field);
    }
    return choices;
  }
  return {};
}

// With nothing to check it by, a column may be a coordinate if nothing speaks against that. Any numbers could
// be distances, so for those its unit must speak for it.
bool could_play(Role role, std::size_t field, const ReadingPlan& trial, const Evidence& evidence) {
  const bool coordinate = spec_of(role).group == RoleGroup::coordinate;
  if (role == Role::redshift)
    return trial[role].unit_stated &&
           usual_distance(trial, evidence) > comoving_distance(2 * kSmallRedshift, trial.cosmology).value;
  const std::vector<Word> words = read_heading(trial.fields[field].name).words;
  if (coordinate) return trial[role].unit_stated || stated_unit(trial.fields[field]).empty();
  return role == Role::dist && trial[role].unit_stated && trial.fields[field].description.empty() &&
         usual_distance(trial, evidence) > 1 && std::ranges::none_of(words, [](const Word& word) {
           return word.kind == WordKind::foreign || word.text == "radius" || word.text == "r";
         });
}

enum class TrialResult { wrong, possible, shown };

TrialResult outcome_of(const Choices& choices, ReadingPlan trial, const Evidence& evidence) {
  const ComparedBy compare = trial.geometry == Geometry::none ? ComparedBy::direction : ComparedBy::distance;
  for (const auto& [role, field] : choices) choose_column(role, field, trial);
  try {
    apply_chosen_units(evidence.options, trial);
    choose_geometry(evidence, trial);
    settle_meanings(evidence, trial);
  } catch (const Error&) {
    return TrialResult::wrong;
  }
  RowReader reader(evidence.sample, trial);
  const std::vector<Row> rows = evidence.rows(40);
  for (const Row row : rows) read_astrometry(reader, row);
  const Miss miss = miss_of(trial, built_in_objects(trial, evidence, false)().references, compare, evidence);
  if (reader.complaints().size() * 4 > rows.size() || (miss.compared > 0 && !miss.agrees()))
    return TrialResult::wrong;
  if (miss.compared >= kEnoughReferences) return TrialResult::shown;
  const auto is_fit = [&](const auto& choice) {
    return could_play(choice.first, choice.second, trial, evidence);
  };
  return std::ranges::all_of(choices, is_fit) ? TrialResult::possible : TrialResult::wrong;
}

std::string roles_found(const ReadingPlan& plan) {
  std::vector<std::string> found;
  std::vector<std::size_t> fields;
  for (const RoleSpec& spec : role_specs()) {
    if (!plan.has(spec.value) || std::ranges::count(fields, plan[spec.value].field) > 0) continue;
    fields.push_back(plan[spec.value].field);
    found.push_back(fmt::format("'{}' as {}", plan.name_of(spec.value).substr(0, 40), spec.name));
  }
  return found.empty() ? "No heading was understood." : fmt::format("Understood: {}.", join(found, ", "));
}

}  // namespace

std::string columns_entry(const std::vector<std::pair<Role, std::size_t>>& choices, const ReadingPlan& plan,
                          bool with_option) {
  std::vector<std::string> keys;
  std::vector<std::string> options;
  for (const auto& [role, field] : choices) {
    // A heading that would need quotes, or that another column shares, is given by its number.
    const std::string& name = plan.fields[field].name;
    const auto is_plain = [](char c) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    };
    const bool plain = !name.empty() && std::ranges::all_of(name, is_plain) && name != "none" &&
                       std::ranges::count(plan.fields, name, &Field::name) == 1;
    const std::string column = plain ? name : std::to_string(field + 1);
    keys.push_back(fmt::format("{}: {}", spec_of(role).name, column));
    options.push_back(fmt::format("{}={}", spec_of(role).name, column));
  }
  const std::string entry = fmt::format("columns: {{{}}}", join(keys, ", "));
  return with_option ? fmt::format("{}, or --columns {}", entry, join(options, ",")) : entry;
}

void advise(const Evidence& evidence, ReadingPlan& plan) {
  const bool no_geometry = plan.geometry == Geometry::none;
  if (!no_geometry && (plan.geometry != Geometry::sky || plan.has_distance())) return;
  const std::vector<SpareColumn> spare = spare_columns(evidence, plan);
  std::vector<Choices> candidates = no_geometry ? possible_positions(spare) : possible_distances(spare);
  if (Choices completed = completed_position(spare, plan); no_geometry && !completed.empty())
    candidates.insert(candidates.begin(), std::move(completed));
  candidates.resize(std::min(candidates.size(), kMostTrials));
  const Choices* best = nullptr;
  TrialResult outcome = TrialResult::wrong;
  for (const Choices& choices : candidates) {
    if (const TrialResult tried = outcome_of(choices, plan, evidence); tried > outcome) {
      best = &choices;
      outcome = tried;
    }
    if (outcome == TrialResult::shown) break;
  }
  plan.advice = roles_found(plan);
  if (best == nullptr) {
    if (!no_geometry && !spare.empty())
      plan.advice +=
          " If a column gives distances, name it in 'columns' as dist, parallax, distance_modulus or "
          "redshift, and give its unit.";
    return;
  }
  std::vector<std::string> names;
  for (const auto& [role, field] : *best) names.push_back("'" + plan.fields[field].name.substr(0, 40) + "'");
  const std::string where =
      fmt::format("the {} is in {}", no_geometry ? "position" : "distance", join(names, ", "));
  plan.advice += outcome == TrialResult::shown
                     ? fmt::format(" Built-in objects of the same names show that {}: use {}.", where,
                                   columns_entry(*best, plan, true))
                     : fmt::format(" If {}, try {}.", where, columns_entry(*best, plan, true));
}

Error no_positions(const Location& file, const ReadingPlan& plan) {
  std::vector<std::string> names;
  for (const Field& field : std::span(plan.fields).first(std::min(plan.fields.size(), kMostNamed)))
    names.push_back(field.name.substr(0, 40));
  const bool has_entry = plan.advice.find("columns: {") != std::string::npos;
  return {
      file,
      fmt::format("no position columns (RA and Dec, l and b, or x, y and z) were found among: {}{}",
                  join(names, ", "), plan.fields.size() > kMostNamed ? ", ..." : ""),
      plan.advice +
          (has_entry ? ""
                     : " Export the table with positions, or name them with 'columns', as in columns: {x: "
                       "East, y: North, z: Up}. A CDS table needs its ReadMe beside it.") +
          " A table with only names or identifiers can be listed after another catalog, to add to its "
          "stars."};
}

}  // namespace stereoatlas::reading
