#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "core/geometry/frames.h"

namespace stereoatlas {

// One of the built-in towns and observatories.
struct Town {
  std::string name, region, country, zone;
  LonLat at;

  // "Paris, Texas, United States"
  std::string full_name() const;
};

// All that "Paris", "Paris, Texas" or "Paris, TX, USA" can mean, the largest first. Throws an Error that
// offers the nearest name if there is none.
std::vector<Town> towns_named(std::string_view typed, const Location& location);

Town nearest_town(LonLat at);

}  // namespace stereoatlas
