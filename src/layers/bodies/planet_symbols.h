#pragma once

#include "render/style/symbol.h"
#include "sky/almanac/site.h"
#include "sky/almanac/solar_system.h"

namespace stereoatlas {

// Far larger than the planet looks, and by its brightness. `scale` is 1 on a picture that fills a page. The
// Moon is lit from the right.
Symbol planet_symbol(const PlanetPlace& place, double scale, const Palette& palette);

// The same, with the Moon as it is seen from the site when it is highest.
Symbol upright_symbol(const PlanetPlace& place, const Site& site, double scale, const Palette& palette);

}  // namespace stereoatlas
