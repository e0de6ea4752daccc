#pragma once

#include "core/geometry/paper.h"
#include "output/pdf/operator_text.h"
#include "output/pdf/stream.h"

namespace stereoatlas {

// Appends "BT ... ET", in which each glyph's code is its id in the font file, and notes the glyphs in
// `fonts`.
void write_text_object(const TextLine& line, const Affine& user_from_ems, std::vector<FontUse>& fonts,
                       OperatorText& operators);

// The advance that the PDF declares for a glyph, in glyph units.
int declared_width(const Font& font, std::uint32_t glyph);

}  // namespace stereoatlas
