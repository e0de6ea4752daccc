#pragma once

#include <span>

#include "book/book_part.h"

namespace stereoatlas {

// The pages of one item of `front` or `back`. There are none for the contents and the index, which depend on
// the rest of the book. The arguments must outlive the parts.
std::vector<BookPart> matter_parts(const MatterOptions& matter, std::span<const PlateEntry> plates,
                                   const BookOptions& book, const BookSources& sources);

}  // namespace stereoatlas
