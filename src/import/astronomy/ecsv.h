#pragma once

#include "import/cells/table_reader.h"

// Astropy's Enhanced CSV: delimited text under a header in YAML.
namespace stereoatlas::reading {

bool is_ecsv(std::string_view head);
std::unique_ptr<TableReader> read_ecsv(Input input, const CatalogOptions& options);

}  // namespace stereoatlas::reading
