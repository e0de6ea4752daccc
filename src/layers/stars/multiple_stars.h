#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// Makes one place of each multiple system whose stars the view cannot tell apart: one symbol, one stalk, and
// one line to each neighbor. The companions stay among the view's stars, hidden. One that a rule styles or
// marks keeps its own symbol.
void join_multiple_stars(ProjectedScene& view, Symbols& symbols, const PlateScene& plate);

}  // namespace stereoatlas
