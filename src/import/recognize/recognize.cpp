#include "import/recognize/recognize.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/text/text.h"
#include "import/convert/row_reader.h"
#include "import/recognize/column_values.h"
#include "table/csv/csv_text.h"
#include "table/standard_columns.h"

namespace stereoatlas::reading {
namespace {

// Numbers such as "1,234" could be read either way, so the others in the file decide.
DecimalMark find_decimal_mark(const Evidence& evidence) {
  std::size_t commas = 0;
  std::size_t points = 0;
  for (const Row row : evidence.rows(50)) {
    for (std::size_t field = 0; field < std::min<std::size_t>(evidence.header.fields.size(), kMostExamined);
         ++field) {
      const DecimalMark mark = decimal_mark_in(evidence.sample.cell(row, field));
      commas += mark == DecimalMark::comma ? 1 : 0;
      points += mark == DecimalMark::point ? 1 : 0;
    }
  }
  if (commas > 0 && points > 0) return DecimalMark::unknown;
  if (points > 0) return DecimalMark::point;
  return commas > 0 || evidence.header.delimiter == ';' ? DecimalMark::comma : DecimalMark::unknown;
}

// A column that has a standard one's name is either that column, or is kept as file_NAME.
void name_own_columns(ReadingPlan& plan) {
  std::set<std::string> taken;
  for (std::size_t field = 0; field < plan.fields.size(); ++field) {
    std::string name = plan.fields[field].name;
    if (name.empty() || name == "---") continue;
    if (plan.own_output && field < kExportedColumns.size()) name = kExportedColumns.at(field);
    if (is_standard_column(name) || name == "frame") {
      if (plan.has_role(field) && field != plan[Role::redshift].field) continue;
      if (name != "frame") name.insert(0, "file_");
    }
    if (taken.contains(name)) name += fmt::format("_{}", field + 1);
    taken.insert(name);
    plan.own_columns.push_back({field, std::move(name)});
  }
}

void mention_guessed_roles(ReadingPlan& plan) {
  std::vector<std::string> guesses;
  std::string_view first;
  for (const RoleSpec& spec : role_specs()) {
    if (!plan.has(spec.value) || !plan[spec.value].guessed) continue;
    guesses.push_back(fmt::format("'{}' as {}", plan.name_of(spec.value), spec.name));
    if (first.empty()) first = spec.name;
  }
  if (guesses.empty()) return;
  plan.doubts.insert(plan.doubts.begin(),
                     fmt::format("a guess reads {}; 'columns' overrides, as in columns: {{{}: none}}",
                                 join(guesses, ", "), first));
}

void mention_defaults(bool axes_known, bool unit_known, ReadingPlan& plan) {
  const std::string& unit = plan[plan.length_role()].unit.text;
  const std::string lengths =
      "lengths are taken to be " + (unit == "pc" ? "parsecs" : "in " + unit + ", being so large");
  if (!unit_known && !axes_known) {
    plan.doubts.push_back(lengths + ", on equatorial axes; 'unit' and 'frame' override");
  } else if (!unit_known) {
    plan.doubts.push_back(lengths + "; 'unit' overrides");
  } else if (!axes_known) {
    plan.doubts.emplace_back("the axes are taken to be equatorial; 'frame' overrides");
  }
}

}  // namespace

std::vector<Row> Evidence::rows(std::size_t most) const {
  std::vector<Row> spread;
  const std::size_t count = std::min(most, sample.size());
  for (std::size_t at = 0; at < count; ++at) spread.push_back(static_cast<Row>(at * sample.size() / count));
  if (options.stars.empty())
    std::erase_if(spread,
                  [&](Row row) { return summary_label(sample, row, header.fields.size()).has_value(); });
  return spread;
}

ReadingPlan recognize(const Evidence& evidence) {
  ReadingPlan plan{.fields = evidence.header.fields, .decimal_mark = find_decimal_mark(evidence)};
  plan.doubts = evidence.header.doubts;
  plan.typed_in_job = !evidence.options.stars.empty();
  for (Field& field : plan.fields) field.name = std::string(without_formula_guard(field.name));
  assign_roles(evidence, plan);
  choose_geometry(evidence, plan);
  choose_names(evidence, plan);
  settle_meanings(evidence, plan);
  advise(evidence, plan);
  drop_unused_coordinates(plan);
  mention_guessed_roles(plan);
  name_own_columns(plan);
  return plan;
}

void settle_meanings(const Evidence& evidence, ReadingPlan& plan) {
  if (plan.geometry == Geometry::none) return;
  read_stated_system(evidence, plan);
  if (plan.own_output) return;
  find_placeholders(evidence, plan);
  refuse_unknown_units(evidence, plan);
  settle_angles(evidence, plan);
  shrink_huge_lengths(evidence, plan);
  const bool axes_known = settle_axes(evidence, plan);
  const bool unit_known = settle_distances(evidence, plan);
  mention_defaults(axes_known, unit_known, plan);
  settle_motion(evidence, plan);
  check_system(evidence, plan);
}

bool has_gaia_heading(Role role, const ReadingPlan& plan) {
  return looks_like_gaia(plan) && (plan.name_of(role) == spec_of(role).name || plan.name_of(role) == "Plx");
}

bool looks_like_gaia(const ReadingPlan& plan) {
  return plan.has(Role::source_id) || plan.has(Role::bp_rp) ||
         std::ranges::any_of(plan.fields, [](const Field& field) {
           return field.name == "phot_g_mean_mag" || field.name == "ref_epoch" ||
                  same_letters(field.name, "ruwe") || field.name == "RA_ICRS";
         });
}

Error hours_or_degrees(const Location& file, const ReadingPlan& plan) {
  return {file,
          fmt::format("the right ascensions in '{}' are all 24 or less, so they could be hours or degrees",
                      plan.name_of(Role::ra)),
          "Say which in the catalog's entry, with units: {ra: hours} or units: {ra: deg}; on the command "
          "line, with --units ra=hours."};
}

}  // namespace stereoatlas::reading
