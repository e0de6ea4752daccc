#pragma once

#include "core/geometry/units.h"

namespace stereoatlas {

// Where a reader's eyes are over a sheet that lies on a table, measured from the picture's center.
struct TableEyes {
  Millimeters height{320};
  Millimeters distance{320};  // along the table, toward the reader
  Millimeters separation{63};
};

}  // namespace stereoatlas
