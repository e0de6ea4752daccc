#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/recognize/column_names.h"
#include "import/recognize/recognize.h"

// The user's `columns`, `unit` and `units`.
namespace stereoatlas::reading {
namespace {

Role role_named(const Located<std::string>& name) {
  std::vector<std::string> names;
  for (const RoleSpec& spec : role_specs()) {
    if (same_letters(spec.name, name.value)) return spec.value;
    names.emplace_back(spec.name);
  }
  const std::vector<RoleGuess> guesses = guess_roles({name.value});
  throw Error(name.location, fmt::format("'{}' is not a role that a column can have", name.value),
              guesses.empty() ? suggest_name(name.value, names)
                              : fmt::format("Did you mean '{}'?", spec_of(guesses[0].role).name));
}

std::size_t chosen_field(const Located<std::string>& choice, const Evidence& evidence) {
  std::vector<std::string> names;
  for (const Field& field : evidence.header.fields) names.push_back(field.name);
  auto found = std::ranges::find(names, choice.value);
  if (found == names.end())
    found = std::ranges::find_if(names,
                                 [&](const std::string& name) { return same_letters(name, choice.value); });
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  // Of two rows that both name the columns, one is kept as their descriptions.
  const std::vector<Field>& fields = evidence.header.fields;
  if (const auto described = std::ranges::find(fields, choice.value, &Field::description);
      described != fields.end())
    return static_cast<std::size_t>(described - fields.begin());
  const double number = number_in(choice.value);
  if (number >= 1 && number <= static_cast<double>(names.size())) return static_cast<std::size_t>(number) - 1;
  throw Error(choice.location, fmt::format("{} has no column '{}'", evidence.file.file->name, choice.value),
              suggest_name(choice.value, names));
}

}  // namespace

bool is_role_chosen(Role role, const CatalogOptions& options) {
  return std::ranges::any_of(options.columns,
                             [&](const NamedText& choice) { return role_named(choice.name) == role; });
}

void choose_column(Role role, std::size_t field, ReadingPlan& plan) {
  for (RoleColumn& other : plan.roles) {
    if (other.field == field && !other.chosen) other = {};
  }
  plan[role] = playing(role, field, plan);
  plan[role].chosen = true;
}

void apply_chosen_columns(const Evidence& evidence, ReadingPlan& plan) {
  for (const NamedText& choice : evidence.options.columns) {
    const Role role = role_named(choice.name);
    plan[role] = {};
    if (choice.text.value != "none") choose_column(role, chosen_field(choice.text, evidence), plan);
  }
}

void apply_chosen_units(const CatalogOptions& options, ReadingPlan& plan) {
  const auto apply = [&](Role role, const ColumnUnit& unit) {
    plan[role].set_unit(role, unit);
    plan[role].unit_stated = true;
    plan[role].unit_chosen = true;
    plan[role].unknown_unit.clear();
  };
  for (const Role role : {Role::x, Role::y, Role::z, Role::r, Role::dist}) {
    if (options.unit) apply(role, length_unit(*options.unit));
  }
  for (const NamedText& choice : options.units) {
    const Role role = role_named(choice.name);
    const std::optional<ColumnUnit> unit = read_unit(choice.text.value == "m" ? "meter" : choice.text.value);
    if (!unit || unit->measure != spec_of(role).measure) {
      throw Error(choice.text.location,
                  fmt::format("'{}' is not a unit for {}", choice.text.value, spec_of(role).name),
                  "Lengths take pc, kpc, Mpc, ly, au, km and the like; angles deg, hours, rad, arcsec or "
                  "mas; motions mas/yr, "
                  "arcsec/yr or km/s.");
    }
    apply(role, *unit);
  }
  // A unit that is given for one of a set holds for the others.
  const auto spread = [&](std::initializer_list<Role> set) {
    const auto* giver = std::ranges::find_if(
        set, [&](Role role) { return plan.has(role) && plan[role].unit_stated && !plan[role].unit.of_time; });
    for (const Role role : set) {
      if (giver == set.end() || plan[role].unit_stated) continue;
      if (!plan[role].unknown_unit.empty() && !plan[*giver].unit_chosen) continue;
      apply(role, ColumnUnit(plan[*giver].unit));
      plan[role].unit_chosen = plan[*giver].unit_chosen;
    }
  };
  spread({Role::x, Role::y, Role::z});
  spread({Role::r, Role::z});
  spread({Role::parallax, Role::parallax_error});
  spread({Role::pmra, Role::pmdec});
  spread({Role::l, Role::b});
  if (plan[Role::ra].unit.text.starts_with("rad")) spread({Role::ra, Role::dec});
}

}  // namespace stereoatlas::reading
