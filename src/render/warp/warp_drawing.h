#pragma once

#include "drawing/drawing.h"
#include "projection/warps/paper_warp.h"

namespace stereoatlas {

// The drawing with its dots and letters reshaped too, for a print that a mirror or a transfer will turn back.
Drawing warp_drawing(const Drawing& drawing, const PaperWarp& warp);

}  // namespace stereoatlas
