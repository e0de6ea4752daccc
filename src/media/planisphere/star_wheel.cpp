#include "media/planisphere/star_wheel.h"

#include "media/plate_entry.h"
#include "plate/horizon/wheel_view.h"
#include "yaml/node.h"

namespace stereoatlas {

void StarWheel::settle_layout(Layout& layout, const YamlNode& /*map*/) const {
  if (layout.color_by_depth) layout.ground = Ground::black;
}

void StarWheel::settle_plate(PlateEntry& entry, const YamlNode& map) const {
  if (!entry.plate.warps.empty())
    throw Error(map.location(), "a planisphere cannot be warped, or its dates and hours would be false",
                "Leave the warp out.");
  const auto* sky = entry.plate.view_as<SkyView>();
  const auto* from_site = entry.plate.view_as<HorizonView>();
  entry.plate.view = std::make_shared<const WheelView>(
      sky != nullptr ? sky->options : SkyOptions{.location = entry.plate.location},
      from_site != nullptr ? from_site->horizon : HorizonOptions{});
}

}  // namespace stereoatlas
