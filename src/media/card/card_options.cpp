#include "media/card/card_options.h"

namespace stereoatlas {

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
