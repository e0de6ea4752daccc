#pragma once

#include <vector>

#include "core/geometry/paper.h"
#include "core/geometry/sky_area.h"

namespace stereoatlas {

class SkyChart;

// Closed outlines, filled by the even-odd rule.
using PaperArea = std::vector<std::vector<PaperPoint>>;

// The one road for filled areas under every sky map. The result is true in the chart's window, and runs on
// for `margin` past it, so that it can be shifted for an eye and still be clipped by the window.
PaperArea project_area(const SkyArea& area, const SkyChart& chart, Millimeters margin);

bool holds(const PaperArea& area, PaperPoint point);

// The part of the area inside a convex, counter-clockwise outline.
PaperArea cropped_area(PaperArea area, const std::vector<PaperPoint>& keep);

}  // namespace stereoatlas
