#pragma once

#include <vector>

#include "render/project/projected_scene.h"

namespace stereoatlas {

// A rod with round ends, which is a ball if they coincide.
struct Solid {
  Spot from, to;
  Millimeters diameter;
};

// Appends a ball for each star, and rods for the links, figures and routes. Fainter guides are left out.
void add_solids(std::vector<Solid>& solids, const ProjectedScene& view, const Symbols& symbols,
                const Medium::SolidSizes& sizes);

}  // namespace stereoatlas
