#pragma once

#include <string>
#include <vector>

#include "catalog/star_table.h"

namespace stereoatlas {

struct SimpleStar {
  std::string name;
  SpacePoint position;  // ICRS; kNowhere for a star that has only a `direction`
  double mag = kMissing;
  std::string spect;
  double color_index = kMissing;
  Vec3 direction{1, 0, 0};
};

// make_star_table({{"Sun", {0, 0, 0}, -26.7}, {"Sirius", {-0.5, 2.5, -0.8}, -1.4, "A1V"}})
StarTable make_star_table(const std::vector<SimpleStar>& stars);

}  // namespace stereoatlas
