#pragma once

#include "plate/plate_scene.h"
#include "render/style/palette.h"

namespace stereoatlas {

// The plate's deep-sky objects as lines in space, which keep their true size as the map turns and zooms: an
// outline on the sky, or three rings about a body. Those of a guide get their names too.
void add_object_rings(Scenery& scenery, const PlateScene& plate, const Palette& palette);

}  // namespace stereoatlas
