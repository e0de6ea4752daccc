#pragma once

#include "layout/layout_options.h"
#include "typeset/typography.h"

namespace stereoatlas {

// For choosing an anaglyph's inks and depth: patches of each eye's ink, a ladder of parallaxes and a ruler.
// `width` must be at least kNarrowestCalibration.
inline constexpr Millimeters kNarrowestCalibration = 160_mm;
Block calibration_block(const LayoutOptions& layout, const Typography& type, Millimeters width);

}  // namespace stereoatlas
