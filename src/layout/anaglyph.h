#pragma once

#include "drawing/drawing.h"
#include "layout/layout_options.h"

namespace stereoatlas {

// The colors of the two eyes' pictures.
struct Inks {
  Color left, right;
};

// The layout's own inks, or else those for its glasses.
Inks inks_for(const LayoutOptions& layout, Ground ground);

// Each picture is tinted and composed alone, and then blended, so that neither erases part of the other.
Drawing compose_anaglyph(const Drawing& left, const Drawing& right, const Inks& inks, Ground ground);

// The layout's line on how to view it, with "{left}" and "{right}" replaced by the lenses' colors, and a
// phantogram's "{eye_height}" and "{eye_distance}" by its lengths.
std::string viewing_advice(const LayoutOptions& layout);

}  // namespace stereoatlas
