#pragma once

#include <optional>

#include "projection/sky_chart.h"
#include "render/project/projected_scene.h"

namespace stereoatlas {

// `sky` is where the celestial sphere lies in the picture. `back` is the parallax of the farthest things, if
// the picture is in stereo, and `bleed` how far it runs on past the window.
SeenTint look_at_tint(const Tint& tint, const SkyChart& sky, std::optional<Millimeters> back,
                      Millimeters bleed);

}  // namespace stereoatlas
