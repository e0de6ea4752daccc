#pragma once

#include <string>

#include "book/book_options.h"

namespace stereoatlas {

// The back, the spine and the front of a book with `paper.binding`, as one sheet with its bleed and marks.
Sheet draw_wraparound(const BookOptions& book, const BookSources& sources, int pages, Diagnostics& warnings);

// Empty if the spine has its words.
std::string why_spine_is_blank(const BindingOptions& binding, int pages);

}  // namespace stereoatlas
