#pragma once

#include "plate/plate_scene.h"

namespace stereoatlas {

// For a medium that shows only so many. It keeps the one at the center, the prominent ones, those on routes
// or in the figure of the chart's constellation, and the brightest.
void keep_brightest(ShownPoints& points, const PlateScene& plate, std::size_t most);

// Millions of dots would print as a blot, and take a viewer minutes. So of a panel with more than half a
// million stars only a sample is drawn: the brightest, those that the job picks out, and of the rest a number
// that grows as the root of their crowding. The others become the panel's undrawn stars.
void thin_crowd(Panel& panel, const PlateScene& plate);

// The specks of a crowd are its smallest plain dots, which may be printed paler.
Millimeters finest_speck(const Medium& medium);
bool is_speck(const Symbol& symbol, Millimeters finest);

// Makes the specks of such a sample paler, so that the bright stars and the names stand out.
void lighten_crowd(Symbols& symbols, const ProjectedScene& view, const Medium& medium);

}  // namespace stereoatlas
