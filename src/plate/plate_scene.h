#pragma once

#include <functional>

#include "catalog/constellations.h"
#include "plate/plate_options.h"
#include "projection/sky_panels.h"
#include "scene/scene.h"

namespace stereoatlas {

// A plate's scene with its names resolved, ready to be drawn at any size. The options and constellations must
// outlive it.
struct PlateScene {
  const PlateOptions* options = nullptr;
  const Constellations* constellations = nullptr;
  Scene scene;

  std::optional<SkyTarget> sky;
  std::vector<Guide> sky_guides;  // drawn once a chart's field is known
  const Constellation* subject = nullptr;
  std::vector<bool> uncertain;  // for each star of a sky chart: it lies at the back for want of a distance

  StarIndex featured = kNoStar;  // the star at the center
  double motion_years = 0;       // of the arrows, if there are any
  Diagnostics warnings;
  // Where `box` warps have carried a place, as they have the whole scene. Empty if there are none.
  std::function<SpacePoint(SpacePoint)> warped;
};

// Throws an Error for an unknown name or an empty selection.
PlateScene prepare_plate(const PlateOptions& options, const StarTable& stars, const StarTable& builtin,
                         const Constellations& constellations);

// The width over the height that the picture needs, or nothing if it fills any frame.
std::optional<double> aspect_of(const PlateScene& plate, bool upright);

}  // namespace stereoatlas
