#pragma once

#include <vector>

#include "render/style/symbol.h"

namespace stereoatlas {

// The lines of a star's mark, for the page and the web map alike.
struct MarkOutline {
  std::vector<Contour> contours;  // none for a star without a mark
  Stroke stroke;
  bool replaces_dot = false;
};

MarkOutline mark_outline(PaperPoint center, const Symbol& symbol, const Palette& palette);

}  // namespace stereoatlas
