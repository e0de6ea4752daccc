#pragma once

#include <optional>

#include "media/plate_entry.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The whole lesson in the plate's way of viewing, made to fill the room: three steps, two pictures to
// practice on, and help. Nothing if the room is too small.
std::optional<Block> full_lesson(const PlateEntry& entry, const Typography& type, Size room);

// What to do with practice_spiral(), and the answer.
Block words_of_spiral(const PlateEntry& entry, const Typography& type, Millimeters width);

}  // namespace stereoatlas
