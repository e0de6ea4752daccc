#pragma once

#include <deque>
#include <span>
#include <vector>

#include "render/project/projected_scene.h"

namespace stereoatlas {

// The band around a chart that its coordinates need; none in a frame too small to carry them.
Millimeters coordinate_rim(const Medium& medium);

// Writes each grid line's coordinate outside the border where the line meets it, clear of every window. For a
// line that meets none, adds a note to the view, which points into `notes`.
std::vector<Text> set_coordinates(ProjectedScene& view, const PaperPlace& place_of,
                                  std::span<const Window> all_windows, const Medium& medium,
                                  std::deque<Note>& notes);

}  // namespace stereoatlas
