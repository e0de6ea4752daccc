#pragma once

#include <optional>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"
#include "layout/imposition.h"

namespace stereoatlas {

// A layout's `card` section: the frames are mounted on a card that is cut from the sheet.
struct CardOptions {
  Millimeters width, height;  // as cut
  Millimeters corner;
  std::optional<Millimeters> top;  // from the upper edge to the frames; else they are centered
  Millimeters binding;             // a strip at the left that the frames keep out of
  std::optional<Color> color;      // of the mount; else the pictures' ground
  int first_number = 1;

  Millimeters bleed{3};
  std::optional<Millimeters> spacing;  // else cards of one color share their cuts
  bool own_page = false;
  bool backs = false;
  FlipEdge flip = FlipEdge::long_edge;

  friend bool operator==(const CardOptions&, const CardOptions&) = default;
};

void declare(Keys& keys, CardOptions& o);

}  // namespace stereoatlas
