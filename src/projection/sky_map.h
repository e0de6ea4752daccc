#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/geometry/frames.h"
#include "core/geometry/paper.h"

namespace stereoatlas {

enum class MapFamily {
  azimuthal,    // round, about its center
  cylindrical,  // a rectangle, with a seam opposite the center
  oval,         // the whole sphere in an ellipse, with the same seam
};

// A map of the unit sphere. Directions have x toward the map's center, y toward growing longitude and z up;
// on the map, longitude grows to the right.
struct SkyMap {
  std::string_view name;
  MapFamily family;
  Vec2 (*forward)(Vec3 direction);
  Vec3 (*inverse)(Vec2 point);  // for points on the map
  // How far from the center, or for a cylindrical map from the equator, it reaches by default and at most.
  Angle usual_reach, limit;
  bool reaches_limit = true;  // false where the limit itself lies at infinity
};

std::span<const SkyMap* const> sky_maps();
// Null for an unknown name.
const SkyMap* find_sky_map(std::string_view name);

}  // namespace stereoatlas
