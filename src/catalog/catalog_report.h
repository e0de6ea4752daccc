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
  std::size_t no_distance = 0, bad_parallax = 0, placeholder_distance = 0;
  // These are dropped.
  std::size_t no_position = 0, malformed = 0;

  std::size_t total() const {
    return placed + no_distance + bad_parallax + placeholder_distance + no_position + malformed;
  }
  RowCounts& operator+=(const RowCounts& more);
};

struct ColumnReport {
  std::string name, role, unit;  // the last two are empty for a column with no role
};

// What was understood of a catalog.
struct CatalogReport {
  std::string source;  // the first file
  std::string format, frame, epoch;
  std::vector<ColumnReport> columns;
  bool annotations = false;  // it has no positions, and joins another catalog by name
  RowCounts rows;
  std::vector<std::string> notes;  // choices that were made for the user
  Diagnostics warnings;
};

// "hip.dat: 73 of 9,933 rows have no place in space: 61 with ..."; empty if all have one.
std::string skipped_summary(const CatalogReport& report);

}  // namespace stereoatlas
