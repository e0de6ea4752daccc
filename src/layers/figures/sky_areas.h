#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/sky_area.h"
#include "core/text/language.h"
#include "sky/builtin/constellations.h"

// Areas of the sky, in the ICRS.
namespace stereoatlas {

// The Milky Way's levels of brightness, from the faintest. They are true to `detail` within `radius` of
// `center`, and coarse or missing elsewhere.
std::vector<SkyArea> milky_way_areas(Vec3 center, Angle radius, Angle detail);

// All that the IAU gives to these constellations, with no line between neighbors.
SkyArea area_of_constellations(std::span<const Constellation* const> chosen, const Constellations& sky);

// One connected piece of a constellation. All have one, but for Serpens with its head and its tail.
struct ConstellationPart {
  std::string name;
  SkyArea area;
};
std::vector<ConstellationPart> parts_of(const Constellation& constellation, const Constellations& sky);

inline constexpr std::string_view kBoundariesCredit = phrase("Boundaries: IAU, via Stellarium (GPL-2+)");

}  // namespace stereoatlas
