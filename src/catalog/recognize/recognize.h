#pragma once

#include <functional>

#include "catalog/convert/reading_plan.h"
#include "catalog/star_table.h"

// From a table's names, units, metadata and first rows to a plan for reading it. Every format comes through
// here.
namespace stereoatlas::reading {

struct Evidence {
  const TableHeader& header;
  const Batch& sample;
  const CatalogOptions& options;
  Location file;
  // The built-in stars, asked for only when a guess must be checked against stars that are known.
  const std::function<StarTable()>& known_stars;

  // Rows spread over the sample.
  std::vector<Row> rows(std::size_t most = 200) const;
};

// Throws an Error for a choice in the options that does not fit, or a doubt that only the user can settle.
ReadingPlan recognize(const Evidence& evidence);

// Its steps, in order.
void assign_roles(const Evidence& evidence, ReadingPlan& plan);
void choose_geometry(const Evidence& evidence, ReadingPlan& plan);
void settle_system(const Evidence& evidence, ReadingPlan& plan);
void settle_units(const Evidence& evidence, ReadingPlan& plan);

// For a table whose right ascensions never passed 24.
Error hours_or_degrees(const Location& file, const ReadingPlan& plan);
// For a table with no geometry.
Error no_positions(const Location& file, const ReadingPlan& plan);

bool looks_like_gaia(const ReadingPlan& plan);

}  // namespace stereoatlas::reading
