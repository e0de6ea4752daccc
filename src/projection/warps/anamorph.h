#pragma once

#include "projection/warps/paper_warp.h"
#include "projection/window.h"

namespace stereoatlas {

// A print that a mirror, standing on it, turns back into a picture.
struct Anamorph {
  Window picture;  // at the size that it seems to have in the mirror
  PaperWarp warp;  // from there to the frame
  PaperPoint axis;
  Millimeters radius, height;            // of the mirror; for a cylinder, the least height that serves
  Millimeters eye_distance, eye_height;  // from the axis toward the foot of the page, and above the paper
};

// Throws an Error if the eye cannot see the paper in the mirror, or the print does not fit the frame.
Anamorph plan_anamorph(const AnamorphicWarp& options, const Rect& frame);

}  // namespace stereoatlas
