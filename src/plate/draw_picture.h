#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// Throws an Error if no star is in view.
Picture draw_picture(const PlateScene& plate, const Medium& medium);

}  // namespace stereoatlas
