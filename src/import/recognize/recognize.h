#pragma once

#include <functional>
#include <span>

#include "import/convert/reading_plan.h"
#include "table/star_table.h"

// From a table's names, units, metadata and first rows to a plan for reading it. Every format comes through
// here.
namespace stereoatlas::reading {

inline constexpr std::size_t kMostExamined =
    200;  // columns whose cells are looked at without a heading to go by

// Where another source puts the star of a row; any part may be unknown.
struct ReferencePosition {
  Row row = 0;
  Vec3 direction;
  double dist = kMissing, pmra = kMissing, pmdec = kMissing;
};
using References = std::vector<ReferencePosition>;

struct Evidence {
  const TableHeader& header;
  const Batch& sample;
  const CatalogOptions& options;
  Location file;
  // The built-in stars, asked for only when a guess must be checked against stars that are known.
  const std::function<StarTable()>& known_stars;
  mutable std::optional<References> known;  // the built-in objects that the sample names, once looked up

  // Rows spread over the sample, without any of totals.
  std::vector<Row> rows(std::size_t most = 200) const;
};

// Throws an Error for a choice in the options that does not fit, or a doubt that only the user can settle.
ReadingPlan recognize(const Evidence& evidence);

// Its steps, in order.
void assign_roles(const Evidence& evidence, ReadingPlan& plan);
void choose_geometry(const Evidence& evidence, ReadingPlan& plan);
void choose_names(const Evidence& evidence, ReadingPlan& plan);
void settle_meanings(const Evidence& evidence, ReadingPlan& plan);  // units, axes, equinox and epoch
void advise(const Evidence& evidence, ReadingPlan& plan);

// Parts of assign_roles().
RoleColumn playing(Role role, std::size_t field, const ReadingPlan& plan);
void find_other_names(ReadingPlan& plan);
void apply_chosen_columns(const Evidence& evidence, ReadingPlan& plan);
void apply_chosen_units(const CatalogOptions& options, ReadingPlan& plan);
// `names` are the columns that are headed as names, the likeliest first.
void prefer_hosts_to_planets(const Evidence& evidence, std::span<const std::size_t> names, ReadingPlan& plan);

// Parts of settle_meanings(), in order. Those with a result give false if they had to take a default.
void read_stated_system(const Evidence& evidence, ReadingPlan& plan);
void refuse_unknown_units(const Evidence& evidence, ReadingPlan& plan);
void settle_angles(const Evidence& evidence, ReadingPlan& plan);
void shrink_huge_lengths(const Evidence& evidence, ReadingPlan& plan);
bool settle_axes(const Evidence& evidence, ReadingPlan& plan);
bool settle_distances(const Evidence& evidence, ReadingPlan& plan);
void settle_motion(const Evidence& evidence, ReadingPlan& plan);
void check_system(const Evidence& evidence, ReadingPlan& plan);

// Whether the user gave the role a column, or `none`.
bool is_role_chosen(Role role, const CatalogOptions& options);
// As an entry of `columns` does.
void choose_column(Role role, std::size_t field, ReadingPlan& plan);

// "columns: {dist: Range}", and then perhaps ", or --columns dist=Range".
std::string columns_entry(const std::vector<std::pair<Role, std::size_t>>& choices, const ReadingPlan& plan,
                          bool with_option);

// For a table whose right ascensions never passed 24.
Error hours_or_degrees(const Location& file, const ReadingPlan& plan);
// For a table with no geometry.
Error no_positions(const Location& file, const ReadingPlan& plan);

bool has_names(const ReadingPlan& plan);
bool looks_like_gaia(const ReadingPlan& plan);
// Gaia's archive has these very headings, and its own units.
bool has_gaia_heading(Role role, const ReadingPlan& plan);

}  // namespace stereoatlas::reading
