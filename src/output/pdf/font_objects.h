#pragma once

#include <set>

#include "drawing/font.h"
#include "output/pdf/haru_document.h"

namespace stereoatlas {

// Adds the subset with its widths and its map back to Unicode, and returns the entries of the font's
// dictionary.
std::string embed_font(HaruDocument& document, const Font& font, const std::set<std::uint32_t>& glyphs);

}  // namespace stereoatlas
