#pragma once

#include "import/convert/reading_plan.h"
#include "import/read_catalog.h"

namespace stereoatlas::reading {

// The stars of one file, in the pieces in which they were read.
struct TableReading {
  std::vector<StarColumns> parts;
  CatalogReport report;
  ReadingPlan plan;
  std::string title;
  bool ra_over_24 = false, foreign_text = false;
};

// Reads the table that the options name, or else the first that holds stars. `request.builtin` must be set.
TableReading read_table(TableReader& reader, const Location& file, const CatalogOptions& options,
                        const ReadRequest& request);

// Throws the report's warnings as an Error if there are more than a few malformed rows.
void check_malformed_rows(const CatalogReport& report, const Location& file);

// For a std::bad_alloc while a file is read.
Error out_of_memory(const Location& file, std::size_t rows_kept);

}  // namespace stereoatlas::reading
