#pragma once

#include "filter/star_source.h"

namespace stereoatlas {

// Sorts by an expression, the least first and missing values last. With none, the brightest come first, or
// else the nearest to the center, which is in the source's frame.
void sort_rows(std::vector<Row>& rows, const StarSource& source, SpacePoint center,
               const std::optional<Located<std::string>>& by, bool brightest_first);

// Keys that sort as a reader expects: without regard to letter case, accents and punctuation, with numbers by
// their value, and with Greek letters in their own order after the Latin ones. Another language than English
// has its own order.
std::string reading_key(std::string_view written, const Language& language);

}  // namespace stereoatlas
