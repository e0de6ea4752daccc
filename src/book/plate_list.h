#pragma once

#include <span>

#include "media/plate_entry.h"
#include "typeset/flow.h"

namespace stereoatlas {

inline constexpr double kUsualListLine = 5.1, kTightListLine = 3.4;
inline constexpr Millimeters kNarrowestListColumn = 52_mm;

// The plates' titles and pages, with links, from the list's upper left. If the room is too low for all, the
// last line stands for the rest.
Sheet list_of_plates(std::span<const PlateEntry> plates, std::span<const int> pages,
                     const ColumnGrid& columns, double room, const Typography& type);

}  // namespace stereoatlas
