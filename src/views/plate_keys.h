#pragma once

#include "plate/plate_options.h"

namespace stereoatlas {

// The plate of a job with no keys: the built-in layers, through a camera that frames the stars.
PlateOptions plain_plate();

// Adds the keys of what a plate shows and how, with those of its layers, its space and its view.
void declare_plate(Keys& keys, PlateOptions& plate);

}  // namespace stereoatlas
