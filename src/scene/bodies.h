#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "scene/guide.h"
#include "scene/scene.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas {

// A deep-sky object as a body in space: an ellipsoid that has the catalog's shape as seen from the Sun, and
// along the line of sight the mean of its other two sizes.
struct Body {
  ObjectType type = ObjectType::open_cluster;
  SpacePoint at;
  std::array<Vec3, 3> radii;  // the major one first; zero if the size is unknown
  StarIndex star = kNoStar;   // if it is one of the plate's own rows

  // Of one that a guide adds.
  Row row = 0;  // in deep_sky_objects()
  std::string name;
  int rank = 0;  // 0 if the job asks for it; else from 1 for a showpiece to 3
  std::optional<Color> color;
};

// Those of the scene's rows that are deep-sky objects.
std::vector<Body> bodies_among_stars(const Scene& scene);
// The built-in objects that a `deep_sky` guide may show, the most important first.
std::vector<Body> bodies_of_guide(const Scene& scene, const Guide& guide);

}  // namespace stereoatlas
