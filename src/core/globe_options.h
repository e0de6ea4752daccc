#pragma once

namespace stereoatlas {

enum class GlobeShape { cube, icosahedron };
enum class GlobeSide { outside, inside };

// The whole sky as the net of a solid, to cut out and fold up.
struct GlobeOptions {
  GlobeShape shape = GlobeShape::icosahedron;
  GlobeSide view = GlobeSide::outside;
};

}  // namespace stereoatlas
