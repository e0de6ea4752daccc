#pragma once

#include <string>
#include <vector>

#include "plate/plate_scene.h"

namespace stereoatlas {

// The labels worth trying for a view, the most important first.
std::vector<WantedLabel> choose_labels(const PlateScene& plate, const ProjectedScene& view,
                                       const Symbols& symbols, const LabelRoom& room, const Palette& palette);

// "Sirius A, B" for components of one system, and else the names in turn.
std::string shared_name(const std::vector<std::string>& names);

}  // namespace stereoatlas
