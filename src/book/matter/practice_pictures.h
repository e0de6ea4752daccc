#pragma once

#include <string>

#include "media/plate_entry.h"
#include "typeset/typography.h"

namespace stereoatlas {

// A made-up scene as one eye sees it, about the frame's center. `side` is -1 for the left eye and 1 for the
// right.
using PracticePicture = Drawing (*)(const PlateEntry& entry, Size frame, double side, const FontSet& fonts);

// Three rings, each farther than the last.
Drawing practice_rings(const PlateEntry& entry, Size frame, double side, const FontSet& fonts);
// A tilted spiral among four lettered stars, whose order only both eyes together can tell.
Drawing practice_spiral(const PlateEntry& entry, Size frame, double side, const FontSet& fonts);
// Those letters, the nearest first.
std::string practice_answer();

// What the fusion dots take above the frames.
inline constexpr double kRoomForFusionDots = 4;
// How many times smaller a practice picture is set than it is printed. A pair keeps its true size when the
// words around it are enlarged, or its frames would stand too far apart to be fused.
double practice_reduction(const PlateEntry& entry, const Typography& type);
// The picture in the frames and inks of the plate's layout, so reduced. `frame` is before the reduction.
Block practice_row(PracticePicture picture, const PlateEntry& entry, Size frame, const Typography& type);

}  // namespace stereoatlas
