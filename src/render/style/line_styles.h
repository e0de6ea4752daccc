#pragma once

#include <array>

#include "render/primitives/link.h"
#include "render/style/medium.h"

namespace stereoatlas {

// The stroke of each curve and link of one picture.
class LineStyles {
 public:
  // Links that vary with their length are graded against `longest_link`.
  LineStyles(const LinkLook& links, const Medium& medium, Parsecs longest_link);

  // Either may be null. A link with a look of its own has both.
  Stroke of(const Curve* curve, const Link* link) const;

 private:
  Stroke link_stroke(const Link& link, Stroke stroke) const;

  const LinkLook& links_;
  const Medium& medium_;
  Parsecs longest_link_;
  std::array<Stroke, kRoles.size()> strokes_;  // by layer
};

}  // namespace stereoatlas
