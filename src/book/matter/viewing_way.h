#pragma once

#include <optional>
#include <span>

#include "media/plate_entry.h"

namespace stereoatlas {

// The ways of seeing a page of a book in depth with no instrument but paper glasses.
enum class ViewingWay { parallel, cross, anaglyph };

// Nothing for a flat picture, a card, an autostereogram and the like.
std::optional<ViewingWay> viewing_way(const Layout& layout);

// Whether the reader must be told how to look at it.
bool needs_lesson(const Layout& layout);

// A plate that stands for all those in depth, if they are all viewed in the same one of these ways. Else
// null.
const PlateEntry* typical_stereo_plate(std::span<const PlateEntry> plates);

}  // namespace stereoatlas
