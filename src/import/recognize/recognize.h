#pragma once

#include <functional>

#include "import/convert/reading_plan.h"
#include "table/star_table.h"

// From a table's names, units, metadata and first rows to a plan for reading it. Every format comes through
// here.
namespace stereoatlas::reading {

// Where another source puts the star of a row; either part may be unknown.
struct ReferencePosition {
  Row row = 0;
  Vec3 direction;
  double dist = kMissing;
};
using References = std::vector<ReferencePosition>;

struct Evidence {
  const TableHeader& header;
  const Batch& sample;
  const CatalogOptions& options;
  Location file;
  // The built-in stars, asked for only when a guess must be checked against stars that are known.
  const std::function<StarTable()>& known_stars;
  mutable std::optional<References> known;  // those of them that the sample names, once looked up

  // Rows spread over the sample, without any of totals.
  std::vector<Row> rows(std::size_t most = 200) const;
};

// Throws an Error for a choice in the options that does not fit, or a doubt that only the user can settle.
ReadingPlan recognize(const Evidence& evidence);

// Its steps, in order.
void assign_roles(const Evidence& evidence, ReadingPlan& plan);
void choose_geometry(const Evidence& evidence, ReadingPlan& plan);
void settle_system(const Evidence& evidence, ReadingPlan& plan);
void settle_units(const Evidence& evidence, ReadingPlan& plan);
void check_system(const Evidence& evidence, ReadingPlan& plan);
void advise(const Evidence& evidence, ReadingPlan& plan);

// Parts of assign_roles().
RoleColumn playing(Role role, std::size_t field, const ReadingPlan& plan);
void apply_chosen_columns(const Evidence& evidence, ReadingPlan& plan);
void apply_chosen_units(const CatalogOptions& options, ReadingPlan& plan);

// Parts of settle_units().
void settle_angles(const Evidence& evidence, ReadingPlan& plan);
// Gives the unit to those of the roles that have none stated.
void assume_unit(ReadingPlan& plan, std::initializer_list<Role> roles, std::string_view unit);
bool has_gaia_heading(Role role, const ReadingPlan& plan);

// "columns: {dist: Range}", and then perhaps ", or --columns dist=Range".
std::string columns_entry(const std::vector<std::pair<Role, std::size_t>>& choices, const ReadingPlan& plan,
                          bool with_option);

// For a table whose right ascensions never passed 24.
Error hours_or_degrees(const Location& file, const ReadingPlan& plan);
// For a table with no geometry.
Error no_positions(const Location& file, const ReadingPlan& plan);

bool looks_like_gaia(const ReadingPlan& plan);

}  // namespace stereoatlas::reading
