#pragma once

#include <span>

#include "book/book_options.h"
#include "plate/plate_options.h"
#include "typeset/table.h"

namespace stereoatlas {

// Adds the columns to a table that has a row for each of `rows`. Lengths and names are printed as on the
// plate.
void add_star_columns(Table& table, const std::vector<TableColumn>& columns, const StarSource& source,
                      std::span<const Row> rows, const PlateOptions& plate);

}  // namespace stereoatlas
