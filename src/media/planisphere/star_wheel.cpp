#include "media/planisphere/star_wheel.h"

#include "views/horizon/wheel_view.h"
#include "yaml/node.h"

namespace stereoatlas {

void StarWheel::settle_layout(Layout& layout, const YamlNode& /*map*/) const {
  if (layout.color_by_depth) layout.ground = Ground::black;
}

void StarWheel::settle_plate(PlateEntry& entry, const YamlNode& map) const {
  if (!entry.plate.warps.empty())
    throw Error(map.location(), "a planisphere cannot be warped, or its dates and hours would be false",
                "Leave the warp out.");
  view_as_wheel(entry.plate);
}

}  // namespace stereoatlas
