#pragma once

#include "book/book_options.h"

namespace stereoatlas {

// The book's plates in order, with each series replaced by its plates. Throws an Error, before any plate is
// read, if they would pass the page limit.
std::vector<PlateEntry> expand_series(const BookOptions& book, const BookSources& sources);

// The same, with the figures from the data filled into their words.
std::vector<PlateEntry> expand_plates(const BookOptions& book, const BookSources& sources);

// Throws an Error if `pages` passes the book's limit. `what` is the sentence's start, such as "the book has".
void check_page_limit(const BookOptions& book, std::size_t pages, const std::string& what,
                      const Location& location);

}  // namespace stereoatlas
