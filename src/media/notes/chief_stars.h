#pragma once

#include <span>
#include <vector>

#include "plate/picture.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The list of a plate's chief stars and objects, with their types, planets and distances.

// The most room that it can use.
double chief_list_height(const PlateScene& plate, const Medium& medium, double enlargement);

// One block for each of the rooms, as far as the stars last. Those that `picture` names are chosen first,
// then those of `chart`, then the brightest. They are listed from the nearest.
std::vector<Block> chief_list(const PlateScene& plate, const Picture& picture, const Picture& chart,
                              const Typography& type, std::span<const Size> rooms);

// "Nearest: Sirius, 2.6 pc", and the farthest. None if the picture has too few distances.
std::vector<std::string> nearest_and_farthest(const PlateScene& plate, const Picture& picture);

}  // namespace stereoatlas
