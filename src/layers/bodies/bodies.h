#pragma once

#include "plate/scene.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas {

// A deep-sky object as an ellipsoid that has the catalog's shape as seen from the Sun, and along the line of
// sight the mean of its other two sizes.
Body body_of(const ObjectShape& shape, const Scene& scene, const StarTable& table, Row row);

}  // namespace stereoatlas
