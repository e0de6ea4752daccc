#pragma once

#include <optional>
#include <string>

#include "core/error.h"
#include "core/geometry/frames.h"

namespace stereoatlas {

// A place as a job gives it: a star's name, or coordinates.
struct Place {
  std::string star;  // empty when `point` gives the place
  SpacePoint point;
  std::optional<Frame> frame;  // the axes of `point`: set by {ra, dec} and {l, b}, else the plate's
  Location location;
};

}  // namespace stereoatlas
