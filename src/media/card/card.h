#pragma once

#include <optional>

#include "core/geometry/paper.h"
#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"
#include "layout/imposition.h"
#include "layout/layout_options.h"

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

// Where a layout's frames lie on its card, from the card's center.
struct CardPlan {
  Rect face;  // the card without its binding strip
  Rect row;
  Size frame;
};

// `aspect` is the picture's, as for frame_size(). Throws an Error with the sizes if the frames leave the
// card.
CardPlan plan_card(const CardOptions& card, const LayoutOptions& layout, std::optional<double> aspect = {});

inline Size size_of(const CardOptions& card) { return {card.width.value, card.height.value}; }

}  // namespace stereoatlas
