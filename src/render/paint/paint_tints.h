#pragma once

#include <span>

#include "render/project/projected_scene.h"

namespace stereoatlas {

// One eye's finished picture, on a ground that has the tints' colors.
Drawing with_tints(Drawing picture, std::span<const SeenTint> tints, Eye eye, const Palette& palette);

}  // namespace stereoatlas
