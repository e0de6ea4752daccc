#pragma once

#include <span>
#include <vector>

#include "render/labels/labels.h"
#include "render/paint/star_order.h"

namespace stereoatlas {

// It is the same for both eyes.
StarOrder painting_order(const ProjectedScene& view, const Symbols& symbols, const Medium& medium);

// One eye's picture of a view, not yet clipped to the window.
Drawing paint_view(const ProjectedScene& view, Eye eye, const StarOrder& order, const Symbols& symbols,
                   std::span<const Label> labels, const LinkLook& links, const Medium& medium);

// A trace as it is drawn: stopped short of its stars, at the same point in space for both eyes, and carried
// past the window's edge, which the eyes meet at different places, and on through the `bleed`. Leaves `spots`
// empty if nothing remains.
void finish_ends(const ProjectedScene& view, const Trace& trace, const Symbols& symbols, Millimeters gap,
                 Millimeters bleed, std::vector<Spot>& spots);

// One eye's finished picture, on a ground that has the tints' colors.
Drawing with_tints(Drawing picture, std::span<const SeenTint> tints, Eye eye, const Palette& palette);

}  // namespace stereoatlas
