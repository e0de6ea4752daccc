#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/convert/sexagesimal.h"
#include "import/recognize/column_values.h"

// What to try when a table's positions or distances were not found.
namespace stereoatlas::reading {
namespace {

constexpr std::size_t kMostNamed = 20;
constexpr std::size_t kMostExamined = 200;

// A column of numbers or angles that has no role.
struct SpareColumn {
  std::size_t field;
  double least, most;
  bool sexagesimal;
};

std::vector<SpareColumn> spare_columns(const Evidence& evidence, const ReadingPlan& plan) {
  std::vector<SpareColumn> spare;
  for (std::size_t field = 0; field < std::min(plan.fields.size(), kMostExamined); ++field) {
    const auto plays = [&](const RoleSpec& spec) { return plan[spec.value].field == field; };
    if (std::ranges::any_of(role_specs(), plays)) continue;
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

// Columns side by side whose values could be a position.
Choices likely_position(const std::vector<SpareColumn>& spare) {
  for (const bool sexagesimal : {true, false}) {
    for (std::size_t at = 0; at + 1 < spare.size(); ++at) {
      const SpareColumn& lon = spare[at];
      const SpareColumn& lat = spare[at + 1];
      if (lon.sexagesimal == sexagesimal && lon.least >= 0 && lon.most <= 360 && lat.least >= -90 &&
          lat.most <= 90 && (sexagesimal || lon.most > 90 || lat.least < 0))
        return {{Role::ra, lon.field}, {Role::dec, lat.field}};
      if (!sexagesimal && at + 2 < spare.size() && lon.least < 0)
        return {{Role::x, lon.field}, {Role::y, lat.field}, {Role::z, spare[at + 2].field}};
    }
  }
  if (spare.size() < 3) return {};
  return {{Role::x, spare[0].field}, {Role::y, spare[1].field}, {Role::z, spare[2].field}};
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
  Choices choices = no_geometry ? completed_position(spare, plan) : Choices();
  if (no_geometry && choices.empty()) choices = likely_position(spare);
  const auto could_be_distance = [&](const SpareColumn& one) {
    return one.least >= 0 && one.most > 0 && !one.sexagesimal && !states_unit(plan.fields[one.field].unit) &&
           std::ranges::count(choices, one.field, &Choices::value_type::second) == 0;
  };
  const auto distance = std::ranges::find_if(spare, could_be_distance);
  if (!no_geometry && distance != spare.end()) choices.emplace_back(Role::dist, distance->field);
  plan.advice = roles_found(plan);
  if (choices.empty()) return;
  std::vector<std::string> names;
  for (const auto& [role, field] : choices)
    names.push_back("'" + plan.fields[field].name.substr(0, 40) + "'");
  plan.advice += fmt::format(" If the {} is in {}, try {}.", no_geometry ? "position" : "distance",
                             join(names, ", "), columns_entry(choices, plan, true));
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
