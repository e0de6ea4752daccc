#pragma once

#include <set>

#include "core/geometry/paper.h"
#include "drawing/font.h"
#include "output/pdf/haru_document.h"

namespace stereoatlas {

// The part of a font that a document uses. Any thread may make it.
struct FontSubset {
  std::string name, widths;
  std::string program, unicode_map;  // deflated
  Rect bounds;
};
FontSubset subset_of(const Font& font, const std::set<std::uint32_t>& glyphs);

// Adds the subset with its widths and its map back to Unicode, and returns the entries of the font's
// dictionary.
std::string embed_font(HaruDocument& document, const Font& font, const FontSubset& subset);

}  // namespace stereoatlas
