#pragma once

#include <optional>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"

namespace stereoatlas {

struct PlanisphereOptions {
  std::optional<Millimeters> diameter;  // of the wheel; else as large as the paper allows
  std::optional<Color> color;           // of the cover; else by the theme
};

void declare(Keys& keys, PlanisphereOptions& o);

}  // namespace stereoatlas
