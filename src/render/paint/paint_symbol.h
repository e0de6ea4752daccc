#pragma once

#include "render/style/symbol.h"

namespace stereoatlas {

// A star's dot and its mark, as the key shows them too.
void paint_symbol(Drawing& drawing, PaperPoint center, const Symbol& symbol, const Palette& palette);

}  // namespace stereoatlas
