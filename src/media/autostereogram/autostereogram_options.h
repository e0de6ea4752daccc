#pragma once

#include <vector>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"

namespace stereoatlas {

// A layout's `autostereogram` key: the frame holds random dots that hide the scene.
struct AutostereogramOptions {
  Millimeters period{32};  // of the pattern, on the backdrop
  Millimeters dot{0.6};
  Millimeters ball{16}, rod{4};  // the largest star's diameter, and a line's
  std::vector<Color> colors{kBlack, kWhite};
  bool cross_eyed = false;
  int seed = 1;
};

void declare(Keys& keys, AutostereogramOptions& o);

}  // namespace stereoatlas
