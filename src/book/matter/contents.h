#pragma once

#include "book/book_part.h"

namespace stereoatlas {

// The headings need their pages only when the passage is drawn, and must last until then.
Passage set_contents(const ContentsPage& options, const std::vector<const Heading*>& headings,
                     const PlainPage& plain);

}  // namespace stereoatlas
