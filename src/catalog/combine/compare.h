#pragma once

#include "catalog/star_table.h"

namespace stereoatlas {

struct StarChange {
  enum class Kind { added, removed, moved, renamed };

  Kind kind;
  Row old_row = kNoRow, new_row = kNoRow;
};

// The changes to old stars in their order, then the new ones. A star that gains or loses its distance has
// moved; one with none has moved if its direction changed by over an arcsecond.
std::vector<StarChange> compare_tables(const StarTable& before, const StarTable& after, Parsecs tolerance);

}  // namespace stereoatlas
