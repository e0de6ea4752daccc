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

}  // namespace stereoatlas
