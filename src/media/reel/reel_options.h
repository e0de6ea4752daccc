#pragma once

#include <array>
#include <optional>
#include <string>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "keys/keys.h"

namespace stereoatlas {

// A layout's `reel` section: pairs of frames lie opposite each other on a disc. The layout's own frame size
// and pitch are those of the apertures.
struct ReelOptions {
  std::string title;
  int scenes = 7;
  Millimeters diameter{90}, hub{7};
  Millimeters slot_width{2}, slot_length{4.5}, slot_radius{40.6};  // the length is radial
  Angle slot_angle = degrees(90);                                  // of the first, with scene 1 in view
  std::array<Millimeters, 2> captions{12_mm, 22_mm};               // the ring that holds them
  Millimeters bleed{0.5};
  std::optional<Color> color;  // of the masks
  bool mirrored = false;
  bool masks = true;
  bool solid_inks = true;
  bool mark_frames = false;

  friend bool operator==(const ReelOptions&, const ReelOptions&) = default;
};

void declare(Keys& keys, ReelOptions& o);

}  // namespace stereoatlas
