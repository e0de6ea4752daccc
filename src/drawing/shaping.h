#pragma once

#include "drawing/font.h"

namespace stereoatlas {

// Each character is drawn by the first font that has it. The last one must have U+FFFD.
using FontChain = std::vector<const Font*>;

// The glyphs run from left to right. A character that no font has is drawn as U+FFFD and stays in the text.
TextLine shape_line(std::string_view text, const TextStyle& style, const FontChain& chain);

}  // namespace stereoatlas
