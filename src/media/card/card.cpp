#include "media/card/card.h"

#include <fmt/core.h>

#include "layout/frames.h"

namespace stereoatlas {
namespace {

// What frames that size themselves leave free around them, and below them for the title.
constexpr double kCardBorder = 3;
constexpr double kTitleBand = 7;
constexpr double kSmallestFrame = 5;

}  // namespace

CardPlan plan_card(const CardOptions& card, const LayoutOptions& layout, std::optional<double> aspect) {
  Rect face = Rect::around({}, size_of(card));
  face.left += card.binding.value;
  const double above = card.top ? card.top->value : kCardBorder;
  const Size frame =
      frame_size(layout, {face.width() - 2 * kCardBorder, face.height() - above - kTitleBand}, aspect);
  if (frame.shorter() < kSmallestFrame) {
    throw Error(layout.location,
                fmt::format("a card with {} for its frames leaves them only {}", size_text(face.size()),
                            size_text(frame)),
                "Give a larger card, a narrower 'binding' or a smaller 'gap'.");
  }
  const Size row = row_size(layout, frame);
  const double spare = face.height() - row.height;
  const double top =
      card.top ? card.top->value : std::min(spare / 2, std::max(kCardBorder, spare - kTitleBand));
  const Size needed{row.width, row.height + std::max(top, 0.0)};
  if (needed.width > face.width() + 1e-6 || needed.height > face.height() + 1e-6) {
    throw Error(layout.location,
                fmt::format("the frames leave the card: they need {}, and it has {}", size_text(needed),
                            size_text(face.size())),
                "Give a smaller 'width', 'height' or 'gap', or in 'card' a smaller 'top' or a larger size.");
  }
  return {face, Rect::around({face.center().x, face.top - top - row.height / 2}, row), frame};
}

void declare(Keys& keys, CardOptions& o) {
  keys.add("width", o.width, "Of the card as it is cut.").range(10, 5000).required();
  keys.add("height", o.height, "Of the card as it is cut.").range(10, 5000).required();
  keys.add("corner", o.corner, "The radius of its corners in the cut lines.").at_least(0);
  keys.add("top", o.top, "From its upper edge to the frames.")
      .at_least(0)
      .word("auto")
      .default_text("centered, with room for the title");
  keys.add("binding", o.binding, "A strip at the left that the frames keep out of.").at_least(0);
  keys.add("color", o.color, "Of the mount around the frames.")
      .word("auto")
      .default_text("the theme's ground");
  keys.add("first_number", o.first_number, "Of the set's first card.").range(0, 1'000'000);
  keys.add("bleed", o.bleed, "How far the mount's color runs past the cut.").range(0, 50);
  keys.add("spacing", o.spacing, "Between cards on a sheet.")
      .range(0, 1000)
      .word("auto")
      .default_text("none for cards of one color, else twice the bleed");
  keys.add("own_page", o.own_page,
           "Makes each card a page of its own size, for a photo lab or a print shop.");
  keys.add("backs", o.backs, "Follows each sheet with its backs: caption, key chart and star table.");
  keys.add("flip", o.flip, "The edge about which the printer turns the sheet for the backs.");
}

}  // namespace stereoatlas
