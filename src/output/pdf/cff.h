#pragma once

#include <cstdint>
#include <set>
#include <string>

#include "drawing/font_file.h"

namespace stereoatlas {

struct CompactFont {
  std::string bytes;
  Rect bounds;  // of all its glyphs, in glyph units
};

// A CID-keyed font in Adobe's Compact Font Format (Technical Notes 5176 and 5177), where a glyph's CID is its
// id in the font file. Built from outlines, it gives TrueType, CFF and variable fonts one way into the PDF,
// and lets a page be encoded before the subset is known. Hints, which print does not use, are left behind.
CompactFont compact_font(const Font& font, const std::set<std::uint32_t>& glyphs, const std::string& name);

}  // namespace stereoatlas
