#pragma once

#include <string>
#include <string_view>

#include "render/primitives/link.h"
#include "render/style/palette.h"

// How each kind of label is set, for the page and the web map alike.
namespace stereoatlas {

struct LabelStyle {
  Face face = Face::sans;
  Color color;
  double scale = 1;     // of the size of a star's name
  double tracking = 0;  // in ems
  bool in_capitals = false;

  std::string spelling_of(std::string_view text) const;
};

LabelStyle star_label_style(bool featured, const Palette& palette);
// Where names crowd each other, as on a wide sky, those of the constellations are smaller.
LabelStyle note_style(const Note& note, bool crowded, const Palette& palette);
LabelStyle object_label_style(const Color& color, const Palette& palette);
LabelStyle link_length_style(const LinkLook& links, const Palette& palette);

}  // namespace stereoatlas
