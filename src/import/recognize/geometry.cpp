#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/text/text.h"
#include "import/convert/row_reader.h"
#include "import/recognize/column_values.h"

namespace stereoatlas::reading {
namespace {

bool are_whole(const std::vector<double>& values) {
  return !values.empty() &&
         std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

// The values of a column with no role, if they could be minutes or seconds.
std::vector<double> sixtieths_in(std::size_t field, const Evidence& evidence, const ReadingPlan& plan) {
  if (field >= plan.fields.size() || plan.has_role(field)) return {};
  std::vector<double> values;
  for (const std::string& cell : sample_cells(field, true, plan, evidence))
    values.push_back(std::abs(measured_value(cell, plan.decimal_mark).value));
  return std::ranges::all_of(values, [](double value) { return value <= 60; }) ? values
                                                                               : std::vector<double>();
}

// Whole hours and whole degrees, each followed by sixtieths, are angles whatever those are headed.
void find_unnamed_parts(const Evidence& evidence, ReadingPlan& plan) {
  if (!plan.has(Role::ra) || !plan.has(Role::dec) || plan.has(Role::ra_minutes) || plan.typed_in_job) return;
  const auto parts_after = [&](Role role) {
    const std::vector<double> minutes = sixtieths_in(plan[role].field + 1, evidence, plan);
    if (minutes.empty() || !are_whole(plain_values(role, plan, evidence))) return 0;
    return are_whole(minutes) && !sixtieths_in(plan[role].field + 2, evidence, plan).empty() ? 2 : 1;
  };
  const int of_ra = parts_after(Role::ra);
  const int of_dec = std::min(of_ra, parts_after(Role::dec));
  if (of_dec == 0 || largest(plain_values(Role::ra, plan, evidence)) > 24) return;
  const auto take = [&](Role part, Role whole, std::size_t after) {
    plan[part] = {.field = plan[whole].field + after};
  };
  take(Role::ra_minutes, Role::ra, 1);
  take(Role::dec_minutes, Role::dec, 1);
  if (of_ra == 2) take(Role::ra_seconds, Role::ra, 2);
  if (of_dec == 2) take(Role::dec_seconds, Role::dec, 2);
  plan.doubts.push_back(
      fmt::format("the columns after '{}' and '{}' are taken for their minutes{}; 'columns' overrides",
                  plan.name_of(Role::ra), plan.name_of(Role::dec), of_ra == 2 ? " and seconds" : ""));
}

// In "RA, RAm, RAs", the first is the whole hours.
void take_as_first_part(Role whole, Role first, Role minutes, const Evidence& evidence, ReadingPlan& plan) {
  if (plan.has(first) || !plan.has(whole) || plan[minutes].field != plan[whole].field + 1) return;
  if (are_whole(plain_values(whole, plan, evidence))) plan[first] = playing(first, plan[whole].field, plan);
}

// Points that all lie on one sphere around the Sun are directions, as a planetarium's are.
void find_directions(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.own_output || plan.typed_in_job || plan[Role::z].unit_chosen) return;
  RowReader reader(evidence.sample, plan);
  std::vector<double> radii;
  std::set<double> heights;
  for (const Row row : evidence.rows()) {
    const Vec3 point{reader.number(row, Role::x), reader.number(row, Role::y), reader.number(row, Role::z)};
    if (!(length(point) > 0)) continue;
    radii.push_back(length(point));
    heights.insert(std::abs(point.z));
  }
  const double radius = median_of(radii);
  // Unit vectors may be rounded to two decimals. The corners of a regular solid have few heights.
  const bool unit_length = std::abs(radius / plan[Role::z].scale - 1) < 0.01;
  const auto is_off = [&](double one) { return std::abs(one / radius - 1) > (unit_length ? 0.01 : 0.0002); };
  if (heights.size() < (unit_length ? 3U : 5U) || std::ranges::any_of(radii, is_off)) return;
  const std::string what =
      fmt::format("every row of '{}', '{}' and '{}' has the length {}", plan.name_of(Role::x),
                  plan.name_of(Role::y), plan.name_of(Role::z), short_number(radius / plan[Role::z].scale));
  if (plan[Role::z].unit_stated) {
    plan.doubts.push_back(what + ", as directions have, but the file gives them a unit; 'unit' confirms it");
    return;
  }
  plan.geometry = Geometry::sky;
  plan.doubts.push_back(what + ", so they are read as directions; 'unit' makes them lengths");
}

}  // namespace

void choose_geometry(const Evidence& evidence, ReadingPlan& plan) {
  if (!is_role_chosen(Role::ra_minutes, evidence.options)) find_unnamed_parts(evidence, plan);
  take_as_first_part(Role::ra, Role::ra_hours, Role::ra_minutes, evidence, plan);
  take_as_first_part(Role::dec, Role::dec_degrees, Role::dec_minutes, evidence, plan);
  // Without minutes, a column such as ra_h is the whole angle.
  if (plan.has(Role::ra_hours) && !plan.has(Role::ra_minutes) && !plan.has(Role::ra)) {
    plan[Role::ra] = plan[Role::ra_hours];
    plan[Role::ra].set_unit(Role::ra, plan[Role::ra_hours].unit);
    plan[Role::ra].unit_stated = true;
  }
  if (plan.has(Role::dec_degrees) && !plan.has(Role::dec_minutes) && !plan.has(Role::dec))
    plan[Role::dec] = plan[Role::dec_degrees];
  const auto in_parts = [&](Role whole, Role first, Role minutes) {
    return plan.has(first) && plan.has(minutes) && plan[first].field != plan[minutes].field &&
           (!plan.has(whole) || plan[whole].field == plan[first].field || plan[first].chosen);
  };
  const Role ra = in_parts(Role::ra, Role::ra_hours, Role::ra_minutes) ? Role::ra_hours : Role::ra;
  const Role dec = in_parts(Role::dec, Role::dec_degrees, Role::dec_minutes) ? Role::dec_degrees : Role::dec;

  struct Option {
    Geometry geometry;
    Role first, second, third;
  };
  std::vector<Option> options{{Geometry::sky, ra, dec, dec},
                              {Geometry::sky, Role::coordinates, Role::coordinates, Role::coordinates},
                              {Geometry::sky, Role::l, Role::b, Role::b},
                              {Geometry::sky, Role::lon, Role::lat, Role::lat},
                              {Geometry::cartesian, Role::x, Role::y, Role::z},
                              {Geometry::cylindrical, Role::theta, Role::r, Role::z}};
  std::erase_if(options, [&](const Option& one) {
    return !plan.has(one.first) || !plan.has(one.second) || !plan.has(one.third);
  });
  const bool has_distance = (plan.has(Role::dist) && !plan[Role::dist].guessed) || plan.has(Role::parallax) ||
                            (plan.has(Role::distance_modulus) && !plan[Role::distance_modulus].guessed);
  const auto merit = [&](const Option& one) {
    return (plan[one.first].chosen || plan[one.second].chosen ? 2 : 0) +
           (one.geometry != Geometry::sky || has_distance ? 1 : 0);
  };
  plan.part_of_a_position = (plan.has(Role::x) && plan.has(Role::y)) || plan.has(ra) || plan.has(dec);
  if (options.empty()) return;
  const Option best = *std::ranges::max_element(options, {}, merit);
  plan.geometry = best.geometry;
  plan.longitude = best.first;
  plan.latitude = best.second;
  plan.left_handed = evidence.options.left_handed;
  if (plan.geometry == Geometry::cartesian) find_directions(evidence, plan);
}

}  // namespace stereoatlas::reading
