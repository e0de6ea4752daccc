#pragma once

#include <span>

#include "book/book_part.h"
#include "book/matter_options.h"
#include "media/plate_entry.h"

namespace stereoatlas {

// A full page if the plates are all viewed in one way and the paper has room. Else a short lesson for each
// way that they use.
std::vector<BookPart> how_to_view_parts(const HowToViewPage& page, std::span<const PlateEntry> plates,
                                        const PlainPage& plain);

}  // namespace stereoatlas
