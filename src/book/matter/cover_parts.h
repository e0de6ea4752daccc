#pragma once

#include <span>
#include <string_view>

#include "book/book_options.h"
#include "typeset/typography.h"

namespace stereoatlas {

// What the front and the back of a cover have in common.

// Throws an Error if there is no such plate.
const PlateEntry& cover_plate(const Located<int>& number, std::span<const PlateEntry> plates);
// The plate's stars alone, flat and with few names.
PlateEntry as_cover_picture(const PlateEntry& source, ThemeName theme);
void add_flat_picture(Drawing& drawing, const PlateEntry& entry, const Rect& room,
                      const BookSources& sources);

// Centered on x = 0, in lines of nearly one length, and in smaller type if it would take more than three.
void add_display_lines(Block& block, Pen pen, std::string_view text, Millimeters room);

}  // namespace stereoatlas
