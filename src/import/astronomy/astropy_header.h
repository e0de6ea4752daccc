#pragma once

#include "import/cells/table_reader.h"

namespace stereoatlas::reading {

// Adds what Astropy's YAML says of the fields: units, descriptions, UCDs, and which of them are the parts of
// a SkyCoord, in what system. It heads an ECSV file, and stands in the comments of a FITS table.
void describe_from_astropy(std::string_view yaml, const Input& input, TableHeader& table);

}  // namespace stereoatlas::reading
