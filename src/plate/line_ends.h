#pragma once

#include "plate/symbols.h"
#include "plate/view.h"

namespace stereoatlas {

// A trace as it is drawn: stopped short of its stars, at the same point in space for both eyes, and carried
// past the window's edge, which the eyes meet at different places. Leaves `spots` empty if nothing remains.
void finish_ends(const View& view, const Trace& trace, const Symbols& symbols, Millimeters gap,
                 std::vector<Spot>& spots);

}  // namespace stereoatlas
