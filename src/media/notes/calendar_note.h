#pragma once

#include "media/plate_entry.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The month of a chart from a site, week by week, with the Moon of each evening.

bool has_calendar(const PlateEntry& entry);

// Without its heading. Every month takes as much, so that the pages of a year are alike.
inline constexpr double kCalendarHeight = 39;

Block calendar_note(const PlateEntry& entry, const Typography& type, Millimeters width);

}  // namespace stereoatlas
