#pragma once

#include "media/autostereogram/autostereogram_options.h"
#include "media/layout.h"

namespace stereoatlas {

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
