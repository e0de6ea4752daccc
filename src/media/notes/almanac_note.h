#pragma once

#include "media/plate_entry.h"
#include "plate/plate_scene.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The table of the Sun, the Moon and the planets on a chart from a site, with when they rise and set.

bool has_almanac(const PlateEntry& entry);

// Without its heading.
inline constexpr double kAlmanacHeight = 39;

Block almanac_note(const PlateScene& plate, const Typography& type, Millimeters width);

}  // namespace stereoatlas
