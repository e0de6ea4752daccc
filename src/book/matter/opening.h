#pragma once

#include <span>

#include "book/book_options.h"
#include "book/book_part.h"

namespace stereoatlas {

// The page with which a section starts: a picture on a night sky, its number, title and words, and its plates
// with their pages. `plates` are the section's, and `pages` theirs once the book is numbered.
BookPart opening_part(std::span<const PlateEntry> plates, std::span<const int> pages, int number,
                      const BookOptions& book, const BookSources& sources);

}  // namespace stereoatlas
