#pragma once

#include "table/star_table.h"

namespace stereoatlas {

// The rows of `first`, their gaps filled from `second`, and then the stars that only `second` has. A star
// takes the more familiar of its two names.
StarTable merge_tables(const StarTable& first, const StarTable& second);

// "Gliese 244 B" becomes "Sirius B" where Gliese 244 A is known as Sirius.
StarTable with_companions_named(const StarTable& stars);

struct Joined {
  StarTable stars;
  std::vector<std::string> unmatched;  // the names of the rows that found no star of their own
};

// Adds the columns of a table with no positions to the stars that it names. A proper name in it renames the
// star.
Joined join_annotations(const StarTable& stars, const StarTable& annotations);

}  // namespace stereoatlas
