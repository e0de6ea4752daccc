#pragma once

#include "import/cells/table_reader.h"

namespace stereoatlas::reading {

// Astropy can write a column "x" with all its values, and beside it a column "x.mask" that is true where a
// value is missing. This gives the same tables with those cells blank.
std::unique_ptr<TableReader> with_masks_applied(std::unique_ptr<TableReader> reader);

}  // namespace stereoatlas::reading
