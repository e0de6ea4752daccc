#pragma once

#include "core/geometry/paper.h"
#include "layout/layout_options.h"
#include "media/card/card_options.h"

namespace stereoatlas {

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
