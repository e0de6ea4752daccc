#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// Where tens of thousands of specks lie several deep, they print as a blot. So they are made paler, until the
// tone grows with the logarithm of their number, and only the densest place is solid.
void lighten_dense_parts(Symbols& symbols, const ProjectedScene& view, const PlateScene& plate,
                         const Medium& medium);

}  // namespace stereoatlas
