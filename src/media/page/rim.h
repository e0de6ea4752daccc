#pragma once

#include "drawing/sheet.h"
#include "media/page/plate_page.h"
#include "typeset/typography.h"

// What stands around a plate's chart: the letters and numbers of its grid squares, and its signposts.
namespace stereoatlas {

// How much room they need.
Millimeters rim_for(const PlateEntry& entry);
void add_rim(Sheet& sheet, const PlateEntry& entry, const SetPlate& set, const Typography& type);

// Such as "B3": letters run from the left, and numbers from the top. Empty if the plate shows no squares.
std::string grid_square(const PlateEntry& entry, const SetPlate& set, const Spot& spot);

}  // namespace stereoatlas
