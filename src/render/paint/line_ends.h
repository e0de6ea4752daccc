#pragma once

#include <vector>

#include "render/project/projected_scene.h"

namespace stereoatlas {

// A trace as it is drawn: stopped short of its stars, at the same point in space for both eyes, and carried
// past the window's edge, which the eyes meet at different places, and on through the `bleed`. Leaves `spots`
// empty if nothing remains.
void finish_ends(const ProjectedScene& view, const Trace& trace, const Symbols& symbols, Millimeters gap,
                 Millimeters bleed, std::vector<Spot>& spots);

}  // namespace stereoatlas
