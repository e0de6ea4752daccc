#pragma once

#include "drawing/drawing.h"

// Outlines as counter-clockwise polylines that stay within 0.005 mm of the true curve.
namespace stereoatlas {

Contour rectangle(const Rect& box, Millimeters corner_radius = {});
Contour circle(PaperPoint center, Millimeters radius);
// Open, from one angle to the other, counter-clockwise from +x.
Contour arc(PaperPoint center, Millimeters radius, Angle from, Angle to);

inline Path stroked(Contour contour, const Stroke& stroke) {
  return {{std::move(contour)}, stroke, std::nullopt};
}
inline Path filled(Contour contour, const Color& color) {
  return {{std::move(contour)}, std::nullopt, color};
}

}  // namespace stereoatlas
