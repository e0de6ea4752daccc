#pragma once

#include "plate/picture.h"
#include "typeset/typography.h"

// The pictorial notes of a page.
namespace stereoatlas {

// Symbols, each with its meaning.
Block key_block(KeySection key, const Typography& type, Millimeters width, bool true_sizes);

// A scale bar, and the axes or the compass as the picture shows them. Either may be left out.
Block bearings_block(const PlateScene& plate, const Picture& picture, bool scale, bool orientation,
                     const Typography& type, Millimeters width);

}  // namespace stereoatlas
