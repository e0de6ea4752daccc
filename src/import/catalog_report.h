#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/error.h"

namespace stereoatlas {

// The rows of a file by what became of them, before any filter.
struct RowCounts {
  std::size_t placed = 0;
  // These have a direction only.
  std::size_t no_distance = 0, bad_parallax = 0, placeholder_distance = 0, small_redshift = 0;
  // These are dropped.
  std::size_t no_position = 0, malformed = 0;

  std::size_t total() const {
    return placed + no_distance + bad_parallax + placeholder_distance + small_redshift + no_position +
           malformed;
  }
  RowCounts& operator+=(const RowCounts& more);
};

struct ColumnReport {
  std::string name, role, unit;  // the last two are empty for a column with no role
};

// What was understood of a catalog.
struct CatalogReport {
  std::string source;  // the first file
  std::string format, table, frame, epoch;
  std::size_t file_count = 1;
  std::vector<ColumnReport> columns;
  std::string distance_column;
  bool annotations = false;  // it has no positions, and joins another catalog by name
  RowCounts rows;
  std::vector<std::string> passed_tables;  // before the one that was read
  bool more_tables = false;
  std::string other_tables;         // which was read and what else there is, unless the user chose
  std::size_t commented_rows = 0;   // comments that have as many fields as a row
  std::vector<std::string> notes;   // what was settled by evidence
  std::vector<std::string> doubts;  // guesses and disagreements
  std::string advice;               // what to try, if positions or distances were not found
  Diagnostics warnings;
};

// "61 with a zero or negative parallax, 12 with no position"
std::string skipped_causes(const CatalogReport& report);
// "hip.dat: no place in space for 73 of 9,933 rows: ..."; empty if all have one.
std::string skipped_summary(const CatalogReport& report);

}  // namespace stereoatlas
