#pragma once

#include "core/enum_table.h"

namespace stereoatlas {

enum class GlobeShape { cube, icosahedron };
inline constexpr auto kGlobeShapes =
    std::to_array<Named<GlobeShape>>({{GlobeShape::cube, "cube"}, {GlobeShape::icosahedron, "icosahedron"}});
constexpr const auto& table_of(GlobeShape /*any*/) { return kGlobeShapes; }

enum class GlobeSide { outside, inside };
inline constexpr auto kGlobeSides =
    std::to_array<Named<GlobeSide>>({{GlobeSide::outside, "outside"}, {GlobeSide::inside, "inside"}});
constexpr const auto& table_of(GlobeSide /*any*/) { return kGlobeSides; }

// The whole sky as the net of a solid, to cut out and fold up.
struct GlobeOptions {
  GlobeShape shape = GlobeShape::icosahedron;
  GlobeSide view = GlobeSide::outside;
};

}  // namespace stereoatlas
