#pragma once

#include <span>
#include <vector>

#include "plate/plate_scene.h"

namespace stereoatlas {

struct StarSizes {
  std::vector<Millimeters> diameters;  // one for each row
  KeySection key;
};

StarSizes size_stars(const PlateScene& plate, std::span<const Row> rows, const Medium& medium, double area);

}  // namespace stereoatlas
