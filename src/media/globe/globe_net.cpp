#include "media/globe/globe_net.h"

#include "views/chart/chart_view.h"
#include "yaml/node.h"

namespace stereoatlas {

void GlobeNet::settle_plate(PlateEntry& entry, const YamlNode& map) const {
  if (entry.layout.frames != std::vector{FrameEye::both} || entry.layout.hides_picture()) {
    throw Error(entry.layout.location, "a globe is held every way up, so it cannot be in stereo",
                "Use the preset 'cube' or 'icosahedron'.");
  }
  for (const char* key : {"projection", "radius", "lon", "lat", "shape", "east"}) {
    const YamlNode* sky = map.find("sky");
    if (const YamlNode* given = sky != nullptr && sky->is_map() ? sky->find(key) : nullptr) {
      throw Error(given->location(), std::string("'") + key + "' does not apply to a globe",
                  "A globe shows the whole sky. Its side is set by 'layout: {globe: {view: inside}}'.");
    }
  }
  // Glasses and a camera may be set in `defaults`, for other plates.
  entry.layout.glasses.reset();
  if (!entry.orientation) entry.orientation = Orientation::landscape;
  view_as_chart(entry.plate);
  entry.plate.sky.globe = options;
  entry.plate.sky.projection.value = "gnomonic";
}

void declare(Keys& keys, GlobeOptions& o) {
  keys.add("shape", o.shape, "The solid that the net folds into.");
  keys.add("view", o.view, "The side of the solid that the print is on.");
  keys.shorthand("shape");
}

}  // namespace stereoatlas
