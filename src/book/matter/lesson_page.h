#pragma once

#include <optional>

#include "media/plate_entry.h"
#include "typeset/box.h"
#include "typeset/typography.h"

namespace stereoatlas {

// The whole lesson in the plate's way of viewing, made to fill the room: three steps, two pictures to
// practice on, and help. Nothing if the room is too small.
std::optional<Box> full_lesson(const PlateEntry& entry, const Typography& type, Size room);

// What to do with practice_spiral(), and the answer.
Box words_of_spiral(const PlateEntry& entry, const Typography& type);

}  // namespace stereoatlas
