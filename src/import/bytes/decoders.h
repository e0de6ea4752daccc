#pragma once

#include "import/bytes/input.h"

namespace stereoatlas::reading {

// Undoes gzip or zstd, then UTF-16 and any byte-order mark, as the first bytes call for.
Input decoded(Input raw);

}  // namespace stereoatlas::reading
