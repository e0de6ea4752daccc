#pragma once

#include <cstdint>
#include <functional>

#include "drawing/sheet.h"

namespace stereoatlas {

// Paints the sheet on white, from its upper left corner, and hands over each row as RGB bytes from the top.
void rasterize(const Sheet& sheet, PixelSize size, Vec2 pixels_per_millimeter,
               const std::function<void(const std::uint8_t*)>& take_row);

}  // namespace stereoatlas
