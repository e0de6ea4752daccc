#pragma once

#include "layout/layout_options.h"
#include "typeset/text.h"

namespace stereoatlas {

// For choosing an anaglyph's inks and depth: patches of each eye's ink, a ladder of parallaxes and a ruler.
// It needs a width of kNarrowestCalibration. The arguments must outlive it.
inline constexpr Millimeters kNarrowestCalibration = 160_mm;
Box calibration_steps(const LayoutOptions& layout, Ground ground, const Typography& type);

}  // namespace stereoatlas
