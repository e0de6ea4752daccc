#pragma once

#include <span>

#include "book/book_part.h"

namespace stereoatlas {

// Gives each plate the section that it lies in, and grid squares only if an index will use them.
void settle_in_book(std::span<PlateEntry> plates, bool has_index);

// The plates with their key maps and tables, in order. `pages` will hold each plate's page by the time that a
// part is made. All the arguments must outlive the parts.
std::vector<BookPart> plate_parts(std::span<const PlateEntry> plates, std::span<const int> pages,
                                  const BookOptions& book, const BookSources& sources);

}  // namespace stereoatlas
