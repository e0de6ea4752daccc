#pragma once

#include <optional>
#include <string>

#include "keys/keys.h"

namespace stereoatlas {

// How a job wants one of its own lines drawn.
struct LineLook {
  std::optional<Color> color;
  std::optional<Millimeters> width;
  bool dashed = false;
};

// `color` and `width` tell their defaults.
inline void declare_look(Keys& keys, LineLook& o, std::string color, std::string width) {
  keys.add("color", o.color, "The line's color.").default_text(std::move(color));
  keys.add("width", o.width, "The line's weight.").range(0.02, 10).default_text(std::move(width));
  keys.add("dashed", o.dashed, "Draw a broken line.");
}

}  // namespace stereoatlas
