#include "plate/label_options.h"

namespace stereoatlas {

static void declare(Keys& keys, LabelOverride& o) {
  keys.add("text", o.text, "The label, which may be a template.").expression();
  keys.add("side", o.side, "Where it stands, if there is room.");
  keys.add("hide", o.hide, "Leaves the star unnamed.");
  keys.shorthand("text");
  keys.word("none", [&] { o.hide = true; });
  keys.locate(o.location);
}

void declare(Keys& keys, LabelOptions& o) {
  keys.add("where", o.where, "Only stars that meet this condition are named.").expression();
  keys.add("max", o.max, "The most labels to place.")
      .range(0, 1e6)
      .default_text("what the frame holds in comfort");
  keys.add("text", o.text, "A template, such as `\"{name} {dist:.1f ly}\"`.")
      .expression()
      .default_text("`\"{name}\"`");
  keys.add("priority", o.priority, "An expression; stars with the greatest value are named first.")
      .expression()
      .default_text("bright, near and well-named first");
  keys.add("size", o.size, "The size of the type.")
      .range(0.2, 50)
      .default_text("5 to 8 pt, by the frame's size");
  keys.add("stars", o.stars, "Labels for single stars, by name. These are placed first.").stars();
  keys.word("none", [&] { o = {.none = true}; });
}

}  // namespace stereoatlas
