#pragma once

#include "filter/selection.h"

namespace stereoatlas {

// One use of a catalog: a selection, as it is made in some year and from some place.
struct StarQuery {
  SelectionOptions selection;
  Frame frame = Frame::equatorial;
  std::optional<double> epoch;
  std::optional<Place> observer;
  Unplaced unplaced = Unplaced::keep;
  bool has_horizon = false;  // `alt` and `az` are the plate's own, and unknown while a file is read
};

}  // namespace stereoatlas
