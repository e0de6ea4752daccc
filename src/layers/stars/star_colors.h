#pragma once

#include <span>
#include <vector>

#include "plate/plate_scene.h"

namespace stereoatlas {

struct StarColors {
  std::vector<Color> colors;  // one for each row
  KeySection key;
  bool are_pale = false;  // the stars' own colors, on white
};

StarColors color_stars(const PlateScene& plate, std::span<const Row> rows, const Palette& palette);

}  // namespace stereoatlas
