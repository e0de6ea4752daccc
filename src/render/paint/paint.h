#pragma once

#include <span>

#include "render/labels/labels.h"
#include "render/paint/star_order.h"

namespace stereoatlas {

// It is the same for both eyes.
StarOrder painting_order(const ProjectedScene& view, const Symbols& symbols, const Medium& medium);

// One eye's picture of a view, not yet clipped to the window.
Drawing paint_view(const ProjectedScene& view, Eye eye, const StarOrder& order, const Symbols& symbols,
                   std::span<const Label> labels, const LinkLook& links, const Medium& medium);

}  // namespace stereoatlas
