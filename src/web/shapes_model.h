#pragma once

#include <nlohmann/json.hpp>

#include "web/map_points.h"

namespace stereoatlas {

// `shapes`: the markers, and the symbols that a layer paints in its own way. Each is what the page would draw
// there, about a point of the map.
nlohmann::json shapes_model(const Scene& scene, const Scenery& scenery, const Symbols& symbols,
                            const Palette& palette, MapPoints& points);

}  // namespace stereoatlas
