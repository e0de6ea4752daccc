#pragma once

#include <string>
#include <vector>

#include "plate/plate_scene.h"

namespace stereoatlas {

// A panel for each chart, with the bearings of a chart of the sky.
Framing frame_charts(const std::vector<SkyChart>& charts, const PlateScene& plate, const Medium& medium);

// The small print's sentence on how depth follows distance, after a space. Empty for a flat picture.
std::string depth_note(const PlateScene& plate, const Medium& medium);

}  // namespace stereoatlas
