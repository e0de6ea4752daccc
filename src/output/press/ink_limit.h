#pragma once

#include "drawing/drawing.h"
#include "output/press/press_profile.h"

namespace stereoatlas {

// A separated drawing that nowhere puts more than `limit` percent of ink on the paper, also where one layer
// is printed over another.
Drawing within_ink_limit(const Drawing& separated, int limit, const PressProfile& press);

}  // namespace stereoatlas
