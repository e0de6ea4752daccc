#pragma once

#include "import/convert/row_reader.h"
#include "table/star_table.h"

namespace stereoatlas::reading {

// Adds `name`, the kinds of the names, the identifiers and `con` for these rows.
void read_names(RowReader& reader, std::span<const Row> rows, StarColumns& columns);

}  // namespace stereoatlas::reading
