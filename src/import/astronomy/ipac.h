#pragma once

#include "import/cells/table_reader.h"

// The tables of IRSA, NED and the Exoplanet Archive: keywords after backslashes, then up to four lines of
// names, types, units and nulls between bars, then rows that stand under them.
namespace stereoatlas::reading {

bool is_ipac(std::string_view head);
std::unique_ptr<TableReader> read_ipac(Input input);

}  // namespace stereoatlas::reading
