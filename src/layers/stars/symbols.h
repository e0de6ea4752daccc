#pragma once

#include <span>

#include "plate/plate_scene.h"

namespace stereoatlas {

// Of the `shown` points. `area` is that of the windows that show them, in square millimeters: crowded stars
// are drawn smaller.
Symbols make_symbols(const PlateScene& plate, std::span<const StarIndex> shown, const Medium& medium,
                     double area);

}  // namespace stereoatlas
