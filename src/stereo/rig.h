#pragma once

#include "projection/camera.h"
#include "projection/sky_chart.h"
#include "stereo/eyes.h"
#include "stereo/stereo_options.h"

namespace stereoatlas {

// The extremes of nearness among the things drawn.
struct DepthSurvey {
  double farthest = kInfinity, nearest = -kInfinity;
  double nearest_cut = -kInfinity;  // of those that the frame cuts, or would if they stood out

  void add(double nearness, bool cut);
};

struct RigSetting {
  Parsecs base;
  double window_nearness = 0;  // what lies in the paper
};

DepthBudget budget_for(const StereoOptions& options, DepthBudget preset);

// The base and window that fill the budget, as far as they can while all that the frame cuts stays behind
// the paper. A base or window that the options give is kept.
RigSetting solve_rig(const Camera& camera, const StereoOptions& options, const DepthSurvey& survey,
                     DepthBudget budget);

Eyes camera_eyes(const Camera& camera, Rig rig, RigSetting setting);

// Two real eye points would differ in height over a wide field, so each eye shifts one chart sideways.
Eyes sky_eyes(const SkyChart& chart, DepthBudget budget);

}  // namespace stereoatlas
