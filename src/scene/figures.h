#pragma once

#include "scene/sky_guides.h"

// Constellation figures. They are tied to their stars, so they have true depth and move with the epoch.
namespace stereoatlas {

// Throws an Error that offers the nearest name.
const Constellation& constellation_named(const Located<std::string>& name,
                                         const Constellations& constellations);

// The figure's stars that the table has.
std::vector<Row> figure_rows(const Constellation& constellation, const StarTable& table);

// Adds figures or their names, and returns false for a guide of any other kind. With no `field` the plate is
// a camera's, and a line is drawn only if both its stars are selected.
bool add_figure_guide(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField* field,
                      const Constellations& constellations);

}  // namespace stereoatlas
