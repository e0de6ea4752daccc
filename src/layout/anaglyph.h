#pragma once

#include "core/text/language.h"
#include "drawing/drawing.h"
#include "layout/layout_options.h"

namespace stereoatlas {

// The layout's own inks, or else those for its glasses.
Inks inks_for(const LayoutOptions& layout, Ground ground);

// For colors that a lens must block or pass.
Group in_pure_inks(Drawing drawing, Blend blend = Blend::normal);

// Each picture is tinted and composed alone, and then blended, so that neither erases part of the other.
Drawing compose_anaglyph(const Drawing& left, const Drawing& right, const Inks& inks, Ground ground);

// Advice on viewing, with "{left}" and "{right}" replaced by the lenses' colors.
std::string with_lens_names(std::string advice, const LayoutOptions& layout, const Language& language);
void fill_field(std::string& advice, std::string_view field, std::string_view words);

}  // namespace stereoatlas
