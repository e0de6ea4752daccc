#pragma once

#include "drawing/typeset.h"
#include "layout/imposition.h"

namespace stereoatlas {

inline constexpr Millimeters kRulerLength = 100_mm;
inline constexpr Millimeters kRulerHeight = 4.4_mm;

// From the origin along +x, with its ticks and numbers above. With a `ground`, the numbers clear the lines
// that run under them.
Drawing draw_ruler(const Pen& pen, const std::optional<Color>& ground = {});

// In line with the pieces' edges, from `bleed` outward.
void add_crop_marks(Drawing& drawing, const Imposition& imposition, const Rect& bleed);

// Crop marks for the pieces, a ruler along each axis, and a line of `words` below. The sheet must be the
// imposition's own.
void add_printer_marks(Sheet& sheet, const Imposition& imposition, std::string_view words,
                       const FontSet& fonts);

}  // namespace stereoatlas
