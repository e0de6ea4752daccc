#pragma once

#include <string>

#include "media/plate_entry.h"
#include "typeset/box.h"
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

// How many times larger than in a book the plate's practice pictures are. A pair keeps its size when the
// words around it grow, or its frames would stand too far apart to be fused.
double practice_scale(const PlateEntry& entry, const Typography& type);
// The picture in the frames and inks of the plate's layout, which must outlive it. `frame` is as it is
// printed.
Box practice_row(PracticePicture picture, const PlateEntry& entry, Size frame, Align align,
                 const Typography& type);

}  // namespace stereoatlas
