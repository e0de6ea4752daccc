#pragma once

#include <optional>

#include "sky/almanac/events.h"
#include "sky/almanac/site.h"

namespace stereoatlas {

// What a plate's `sky` says of the place on Earth that it is seen from. The entry of a series may still lack
// its site or its time.
struct HorizonOptions {
  std::optional<Site> site;
  std::optional<Moment> moment;
  std::optional<Angle> facing;  // an azimuth; else the whole dome
  bool refraction = false;
  bool planets = true;
};

}  // namespace stereoatlas
