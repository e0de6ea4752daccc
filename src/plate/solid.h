#pragma once

#include "stereo/eyes.h"

namespace stereoatlas {

// A rod with round ends, which is a ball if they coincide.
struct Solid {
  Spot from, to;
  Millimeters diameter;
};

}  // namespace stereoatlas
