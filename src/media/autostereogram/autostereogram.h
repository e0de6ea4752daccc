#pragma once

#include <vector>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"
#include "media/layout.h"
#include "render/paint/picture.h"

namespace stereoatlas {

// A layout's `autostereogram` key: the frame holds random dots that hide the scene.
struct AutostereogramOptions {
  Millimeters period{32};  // of the pattern, on the backdrop
  Millimeters dot{0.6};
  Millimeters ball{16}, rod{4};  // the largest star's diameter, and a line's
  std::vector<Color> colors{kBlack, kWhite};
  bool cross_eyed = false;
  int seed = 1;
};

void declare(Keys& keys, AutostereogramOptions& o);

// Random dots fill the frame. Their period shortens where the picture's solids are near, by the solids' own
// parallax.
struct Autostereogram final : Technique {
  AutostereogramOptions options;

  void settle_layout(Layout& layout, const YamlNode& map) const override;
  bool hides_picture() const override { return true; }
  // Wide, since half a period is lost at each side.
  std::optional<double> aspect() const override { return 1.4; }
  std::optional<std::vector<double>> fusion_dots() const override {
    return std::vector{-options.period.value / 2, options.period.value / 2};
  }
  // Throws an Error if the frame is too small, or too large for its dots.
  void adjust(Medium& medium, const PlateEntry& entry, Size frame) const override;
  void finish(Picture& picture, Size frame) const override;
};

}  // namespace stereoatlas
