#pragma once

#include <optional>

#include "plate/plate_scene.h"

namespace stereoatlas {

// The width over the height of the picture of all that the plate's camera frames. Nothing if it has no area.
std::optional<double> shape_of_scene(const PlateScene& plate);

Framing frame_through_camera(const PlateScene& plate, const Medium& medium);

}  // namespace stereoatlas
