#pragma once

#include <cstdint>

#include "import/cells/grid.h"

// What Celestia's two kinds of star file share.
namespace stereoatlas::reading {

// Celestia's one number for a star is Hipparcos's, or Tycho's three packed together, or an add-on's own.
struct CelestiaNumber {
  std::string hip, tycho, id;
};
CelestiaNumber celestia_number(std::uint32_t number);

}  // namespace stereoatlas::reading
