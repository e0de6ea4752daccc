#pragma once

#include <vector>

#include "render/labels/labels.h"

namespace stereoatlas {

// In place of level labels, for a picture that is turned in the hand, as a star wheel is. Each name has its
// top toward the middle, so that it is upright when its star is highest. They are counted in `labeling`.
std::vector<Text> turned_names(const ProjectedScene& view, const Symbols& symbols, const LabelRules& rules,
                               const Medium& medium, Labeling& labeling);

}  // namespace stereoatlas
