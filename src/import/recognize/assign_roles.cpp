#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/text/text.h"
#include "import/convert/row_reader.h"
#include "import/recognize/column_values.h"
#include "table/standard_columns.h"

namespace stereoatlas::reading {
namespace {

constexpr int kEmptyPenalty = 5000;
constexpr int kMixedFamilyPenalty = 500;
constexpr std::size_t kMostClaims = 40;  // to one role, that are tried in pairs

// A column that could play a role.
struct Claim : RoleGuess {
  std::size_t field;
};
using Claims = ByRole<std::vector<Claim>>;

// The output of `stars` carries the columns of the file that it came from, which must not be read again.
bool is_own_output(const std::vector<Field>& fields) {
  return fields.size() >= kExportedColumns.size() &&
         std::ranges::equal(kExportedColumns, std::span(fields).first(kExportedColumns.size()), same_letters,
                            {}, &Field::name);
}

// Letters that mean something else in a run: a color for the screen, a velocity, the bands of a survey.
bool is_in_run_of_letters(std::size_t field, const std::vector<Field>& fields) {
  for (const std::string_view run : {"rgb", "uvw", "iz"}) {
    const std::string key = column_key(fields[field].name);
    const std::size_t place = key.size() == 1 ? run.find(key) : std::string_view::npos;
    if (place > field || field - place + run.size() > fields.size()) continue;
    const auto is_letter = [](char letter, const Field& one) {
      return column_key(one.name) == std::string{letter};
    };
    if (std::ranges::equal(run, std::span(fields).subspan(field - place, run.size()), is_letter)) return true;
  }
  return false;
}

// The likeliest first. Those that the file itself speaks against go to `denied`.
Claims gather_claims(const Evidence& evidence, const ReadingPlan& plan, std::vector<Claim>& denied) {
  Claims claims;
  for (std::size_t field = 0; field < plan.fields.size(); ++field) {
    if (plan.own_output && field >= kExportedColumns.size() && plan.fields[field].name != "frame") continue;
    if (is_in_run_of_letters(field, plan.fields)) continue;
    for (const RoleGuess& guess : guess_roles(plan.fields[field])) {
      const bool numeric = spec_of(guess.role).measure != Measure::none;
      const std::vector<std::string> cells = sample_cells(field, numeric, plan, evidence);
      if (!cells_suit(guess, cells)) continue;
      Claim claim{guess, field};
      if (cells.empty() && numeric) claim.rank += kEmptyPenalty;
      (guess.objection.empty() ? claims[guess.role] : denied).push_back(std::move(claim));
    }
  }
  for (std::vector<Claim>& some : claims) {
    std::ranges::stable_sort(some, {}, &Claim::rank);
    if (some.size() > kMostClaims) some.erase(some.begin() + kMostClaims, some.end());
  }
  return claims;
}

// Puts first the claims that belong together, so that one position's RA never goes with another's Dec.
void keep_together(Claims& claims, std::initializer_list<Role> set) {
  if (std::ranges::any_of(set, [&](Role role) { return claims[role].empty(); })) return;
  // "map_z" goes with "map_x" and "map_y", or with nothing.
  std::set<std::string> loose;
  for (const Role role : set) {
    for (const Claim& claim : claims[role]) {
      if (claim.confidence == Confidence::loose) loose.insert(claim.family);
    }
  }
  const auto cost = [&](const Claim& claim, const std::string& family) {
    if (claim.family == family) return claim.rank;
    return claim.rank +
           (loose.contains(family) || loose.contains(claim.family) ? 2 * kEmptyPenalty : kMixedFamilyPenalty);
  };
  const auto best_in = [&](Role role, const std::string& family) {
    return std::ranges::min_element(claims[role], {}, [&](const Claim& one) { return cost(one, family); });
  };
  const std::string family = std::ranges::min_element(claims[*set.begin()], {}, [&](const Claim& first) {
                               int sum = 0;
                               for (const Role role : set)
                                 sum += cost(*best_in(role, first.family), first.family);
                               return sum;
                             })->family;
  for (const Role role : set) {
    const auto best = best_in(role, family);
    std::rotate(claims[role].begin(), best, best + 1);
  }
}

bool has_firm(const ReadingPlan& plan, std::initializer_list<Role> roles, const Claims& claims) {
  return std::ranges::all_of(roles, [&](Role role) {
    return plan.has(role) && (plan[role].chosen || claims[role][0].confidence != Confidence::loose);
  });
}

// A heading with unknown words is taken only for what the table would otherwise lack.
void drop_needless_guesses(const Claims& claims, ReadingPlan& plan) {
  using enum Role;
  const auto firm = [&](std::initializer_list<Role> roles) { return has_firm(plan, roles, claims); };
  const auto drop_if = [&](bool needless, std::initializer_list<Role> roles) {
    for (const Role role : roles) {
      if (needless && !firm({role})) plan[role] = {};
    }
  };
  const bool offsets = firm({x, y, z}) || firm({r, theta, z});
  const bool angles = firm({ra, dec}) || firm({ra_hours, dec_degrees}) || firm({coordinates}) ||
                      firm({l, b}) || firm({lon, lat});
  drop_if(offsets || angles || !plan.has(ra) || !plan.has(dec), {ra, dec});
  drop_if(offsets || angles || !plan.has(l) || !plan.has(b), {l, b});
  drop_if(offsets || angles || !plan.has(x) || !plan.has(y) || !plan.has(z), {x, y, z});
  const bool solid = offsets || (plan.has(x) && plan.has(y) && plan.has(z));
  const bool placed = solid || angles || plan.has(ra) || plan.has(l);
  drop_if(!placed || solid || firm({dist}) || firm({parallax}) || firm({distance_modulus}), {dist, parallax});
  drop_if(!placed, {redshift});
  drop_if(!placed || firm({absmag}), {mag});
  const auto gives_names = [&](const RoleSpec& spec) {
    return spec.group == RoleGroup::identity && spec.value != id && firm({spec.value});
  };
  drop_if(!placed || std::ranges::count(plan.other_names, "", &NamedField::text) > 0 ||
              std::ranges::any_of(role_specs(), gives_names),
          {name});
}

// SIMBAD gives both parts of a proper motion in one cell.
void split_motion_pairs(const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(Role::pm)) return;
  const std::vector<std::string> cells = sample_cells(plan[Role::pm].field, true, plan, evidence);
  if (std::ranges::none_of(cells, [](const std::string& cell) { return number_pair(cell).has_value(); }))
    return;
  if (!plan.has(Role::pmra)) {
    plan[Role::pmra] = plan[Role::pmdec] = plan[Role::pm];
    plan[Role::pmra].of_pair = 0;
    plan[Role::pmdec].of_pair = 1;
  }
  plan[Role::pm] = {};
}

void keep_apart(ReadingPlan& plan, Role loser, Role winner) {
  if (plan[loser].field == plan[winner].field && !plan[loser].chosen) plan[loser] = {};
}

void mention_denied_distance(const std::vector<Claim>& denied, ReadingPlan& plan) {
  if (plan.has_distance() || plan.has(Role::z)) return;
  const auto claim = std::ranges::find_if(denied, [&](const Claim& one) {
    return !plan.has_role(one.field) &&
           (one.role == Role::dist || one.role == Role::parallax || one.role == Role::distance_modulus);
  });
  if (claim == denied.end()) return;
  plan.doubts.push_back(fmt::format("'{}' is not read as {}, since {}; {} overrides",
                                    plan.fields[claim->field].name, spec_of(claim->role).name,
                                    claim->objection,
                                    columns_entry({{claim->role, claim->field}}, plan, false)));
}

}  // namespace

RoleColumn playing(Role role, std::size_t field, const ReadingPlan& plan) {
  RoleColumn column{.field = field};
  const RoleSpec& spec = spec_of(role);
  if (spec.measure == Measure::none) return column;
  const std::string written = stated_unit(plan.fields[field], spec.measure);
  std::optional<ColumnUnit> unit = read_unit(written);
  if (unit && unit->measure != spec.measure &&
      !(spec.measure == Measure::angular_speed && unit->measure == Measure::angle))
    unit.reset();
  column.set_unit(role, unit.value_or(read_unit(spec.usual_unit).value_or(ColumnUnit{})));
  column.unit_stated = unit.has_value();
  if (!unit && states_unit(written)) column.unknown_unit = written;
  return column;
}

void assign_roles(const Evidence& evidence, ReadingPlan& plan) {
  plan.own_output = is_own_output(plan.fields);
  std::vector<Claim> denied;
  Claims claims = gather_claims(evidence, plan, denied);
  keep_together(claims, {Role::ra, Role::dec});
  keep_together(claims, {Role::ra_hours, Role::ra_minutes, Role::dec_degrees, Role::dec_minutes});
  keep_together(claims, {Role::l, Role::b});
  keep_together(claims, {Role::lon, Role::lat});
  keep_together(claims, {Role::x, Role::y, Role::z});
  keep_together(claims, {Role::pmra, Role::pmdec});
  for (const RoleSpec& spec : role_specs()) {
    for (const Claim& claim : claims[spec.value]) {
      RoleColumn column = playing(spec.value, claim.field, plan);
      column.guessed = claim.confidence == Confidence::loose ||
                       (claim.confidence == Confidence::terse &&
                        (spec.value == Role::distance_modulus || spec.value == Role::dist ||
                         spec.value == Role::redshift) &&
                        !column.unit_stated);
      if ((spec.value == Role::ra || spec.value == Role::dec) && claim.confidence != Confidence::loose)
        plan.all_ra_and_dec.emplace_back(spec.value, column);
      if (!plan.has(spec.value)) plan[spec.value] = std::move(column);
    }
  }
  find_other_names(plan);
  // A model's distance is the second choice where there is a parallax.
  const std::string distance =
      plan.has(Role::dist) ? plan.name_of(Role::dist) + plan.fields[plan[Role::dist].field].description : "";
  if (has_firm(plan, {Role::parallax}, claims) && to_lower(distance).find("gspphot") != std::string::npos)
    plan[Role::dist] = {};
  apply_chosen_columns(evidence, plan);
  drop_needless_guesses(claims, plan);
  split_motion_pairs(evidence, plan);
  apply_chosen_units(evidence.options, plan);

  keep_apart(plan, Role::other_mag, Role::mag);
  keep_apart(plan, Role::absmag, Role::mag);
  keep_apart(plan, Role::name, Role::aliases);
  keep_apart(plan, Role::blue_mag, Role::mag);
  keep_apart(plan, Role::dist, Role::distance_modulus);
  if (plan.has(Role::y) || plan.has(Role::theta)) keep_apart(plan, Role::redshift, Role::z);
  if (plan.has(Role::l)) keep_apart(plan, Role::blue_mag, Role::b);
  if (plan.has(Role::pm_angle)) keep_apart(plan, Role::distance_modulus, Role::pm);
  std::erase_if(plan.other_names, [&](const NamedField& other) { return plan.has_role(other.field); });
  std::vector<std::size_t> names;
  for (const Claim& claim : claims[Role::name]) names.push_back(claim.field);
  prefer_hosts_to_planets(evidence, names, plan);
  mention_denied_distance(denied, plan);
}

}  // namespace stereoatlas::reading
