#pragma once

#include <functional>

#include "scene/guide.h"
#include "scene/scene.h"
#include "sky/builtin/constellations.h"

namespace stereoatlas {

// The part of the sky that one chart shows, in the plate's frame.
struct SkyField {
  Vec3 center;
  Angle radius;
  int lines_across = 8;  // about how many a graticule should have
  std::function<bool(SpacePoint)> shows;
  const Constellation* subject = nullptr;
  Angle detail = degrees(0.01);  // an outline that is true to this looks smooth
  bool is_tiny = false;  // and in solid ink, as on a reel, where any other line would hide the figures
};

// Adds a graticule, a great circle, the constellations' boundaries or a tint. Returns false for any other
// kind.
bool add_sky_guide(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field,
                   const Constellations& constellations);

// "6ʰ30ᵐ" in the equatorial frame, and "97°30′" in the others.
std::string longitude_text(Angle lon, Frame frame);
// "−16°30′"
std::string latitude_text(Angle lat);

}  // namespace stereoatlas
