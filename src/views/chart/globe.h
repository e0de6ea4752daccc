#pragma once

#include <vector>

#include "projection/globe_options.h"
#include "projection/sky_chart.h"
#include "render/paint/picture.h"

namespace stereoatlas {

// For the whole sky on the faces of a net, to cut out and fold. Adds the parts of stars that reach over an
// edge, the tabs, the lines to cut and to fold, and advice.
void join_globe_faces(Picture& picture, const std::vector<SkyChart>& faces, GlobeSide side,
                      const Symbols& symbols, const Medium& medium);

}  // namespace stereoatlas
