#pragma once

#include "book/plan/book_plan.h"

namespace stereoatlas {

// The sheets that the printer gets for a book's pages: a bound book's leaves, a booklet's sides, pages with
// their bleed, a poster's pieces. Reports and links follow the pages to their sheets.
BookPlan bind_book(BookPlan pages, const BookOptions& book, const FontSet& fonts);

}  // namespace stereoatlas
