#pragma once

#include "typeset/passage.h"

namespace stereoatlas {

// A triangle of distances, as in a road atlas.
struct DistanceChart {
  std::string title, caption;
  std::vector<std::string> names;
  std::function<double(std::size_t, std::size_t)> between;  // two of the names, in the unit to print
};

// A chart too wide for the room is cut into bands of columns, each a passage.
std::vector<Passage> set_distance_chart(DistanceChart chart, const Typography& type, Millimeters room);

}  // namespace stereoatlas
