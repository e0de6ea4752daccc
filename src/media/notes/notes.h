#pragma once

#include "media/plate_entry.h"
#include "plate/picture.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The heights that a plate's notes will probably have, for planning a page before its picture is drawn.
std::vector<double> expected_note_heights(const PlateEntry& entry, bool with_advice);

// How to view the plate, its facts, its keys and its bearings, the most needed first. `chart` is the picture
// that readers look things up in: the key chart if there is one, else `picture` again. `with_advice` is false
// if the layout's advice on viewing stands elsewhere.
std::vector<Block> plate_notes(const PlateEntry& entry, const PlateScene& plate, const Picture& picture,
                               const Picture& chart, const Typography& type, Millimeters width,
                               bool with_advice);

}  // namespace stereoatlas
