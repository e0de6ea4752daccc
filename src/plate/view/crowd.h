#pragma once

#include <span>
#include <vector>

#include "plate/plate_scene.h"
#include "plate/style/symbols.h"
#include "plate/view/framing.h"

namespace stereoatlas {

// Millions of dots would print as a blot, and take a viewer minutes. So of a panel with more than half a
// million stars only a sample is drawn: the brightest, those that the job picks out, and of the rest a number
// that grows as the root of their crowding. Takes the others out of the panel's choice, and returns them in
// ascending order.
std::vector<StarIndex> thin_crowd(Panel& panel, const PlateScene& plate);

// The specks of a crowd are its smallest plain dots, which may be printed paler.
Millimeters finest_speck(const Medium& medium);
bool is_speck(const Symbol& symbol, Millimeters finest);

// Makes the specks of such a sample paler, so that the bright stars and the names stand out.
void lighten_crowd(Symbols& symbols, std::span<const StarIndex> shown, const Medium& medium);

}  // namespace stereoatlas
