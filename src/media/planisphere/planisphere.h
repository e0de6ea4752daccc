#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "media/plate_entry.h"
#include "plate/draw_picture.h"
#include "typeset/typography.h"
#include "views/horizon/wheel_view.h"

namespace stereoatlas {

// The two pieces of a planisphere. Both are drawn about the pole, where the wheel is fastened. The cover is
// one piece, which folds around the foot of the wheel: its front has the window and the hours, and its back
// the hole for the fastener.

// In millimeters from the pole.
struct PlanisphereSize {
  double wheel = 90;

  // Of type and of the scales, against a planisphere on A4.
  double scale() const { return std::max(wheel / 90, 0.8); }
  // The dates lie outside this circle, and the hours inside it.
  double cover() const { return wheel - 9.6 * scale(); }
  double chart() const { return cover() - 8.2 * scale(); }
  double fold() const { return wheel + 1.5; }
  // The cover's lowest point, before it is folded.
  double foot() const { return 2 * fold() + 8 * scale(); }
  double hole() const { return 1.5; }
};

struct PlanispherePiece {
  Drawing drawing;
  std::vector<Contour> cuts;  // the outline last
};

struct Planisphere {
  const PlateEntry& entry;
  const Picture& picture;
  WheelFraming framing;
  PlanisphereSize size;
  const FontSet& fonts;
};

PlanispherePiece planisphere_wheel(const Planisphere& parts);
PlanispherePiece planisphere_cover(const Planisphere& parts, const std::optional<Color>& color);

// The direction on paper of a longitude of the wheel or the cover.
Vec2 way_of_longitude(const WheelFraming& framing, Angle longitude);

// Centered on a point of its baseline.
Text turned_line(const Pen& pen, std::string_view words, PaperPoint middle, Vec2 up);

}  // namespace stereoatlas
