#pragma once

#include <vector>

#include "plate/picture.h"

namespace stereoatlas {

// The largest rectangles of a frame in which neither eye's picture has ink, about the frame's center. They do
// not overlap, and the largest is first. Those under `least_area` or narrower than `least_width` are left
// out.
std::vector<Rect> empty_places(const Picture& picture, Size frame, double least_area, double least_width);

}  // namespace stereoatlas
