#pragma once

#include "book/book_options.h"

namespace stereoatlas {

// The back, the spine and the front of a book with `paper.binding`, as one sheet with its bleed and marks.
Sheet draw_wraparound(const BookOptions& book, const BookSources& sources, Millimeters spine,
                      Diagnostics& warnings);

// A narrower one is left blank, since the folds wander by about a millimeter.
inline constexpr Millimeters kNarrowestLetteredSpine = 4_mm;

}  // namespace stereoatlas
