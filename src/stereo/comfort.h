#pragma once

#include <optional>
#include <string>

#include "stereo/eyes.h"
#include "stereo/stereo_options.h"

namespace stereoatlas {

// Parallax as measured on what is drawn.
struct ParallaxRange {
  Millimeters front{kInfinity}, back{-kInfinity};
  Millimeters vertical;              // the largest difference in height
  Millimeters front_cut{kInfinity};  // the least among the things that the frame cuts

  void add(const Spot& spot, bool cut);
};

// What a layout's viewer can fuse.
struct ComfortLimits {
  DepthBudget budget;
  // For free viewing with parallel eyes: the frames' distance, and the most that it may be with the parallax.
  Millimeters pitch;
  std::optional<Millimeters> widest_separation;
  // Of a picture that is shown larger than it is drawn. Messages give lengths as they are shown.
  double enlargement = 1;
};

// One warning for each broken limit. `mend` is the settings that would fit the budget, such as "base: 0.2pc".
Diagnostics comfort_warnings(const ParallaxRange& measured, const ComfortLimits& limits,
                             const StereoOptions& options, const std::string& mend);

}  // namespace stereoatlas
