#pragma once

#include <array>
#include <optional>
#include <string>

#include "core/geometry/units.h"
#include "drawing/color.h"
#include "drawing/drawing.h"
#include "keys/keys.h"
#include "layout/layout_options.h"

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

// A reel's geometry about its hub, seen from the eyes' side with the first scene in view. Scenes count from
// 0.
class Reel {
 public:
  // Throws an Error with the sizes if its openings run into each other or off the disc.
  Reel(ReelOptions options, const LayoutOptions& layout);

  const ReelOptions& options() const { return options_; }
  Size frame() const { return frame_; }
  // From the hub to a frame's inner edge.
  Millimeters inner_radius() const { return (pitch_ - Millimeters(frame_.width)) / 2; }

  // What stands upright when the scene is in view, such as its caption, is drawn through this.
  Affine reel_from_scene(int scene) const;
  Affine reel_from_frame(int scene, FrameEye eye) const;

  // Both list the rim last, so that a cutter frees the disc only when all else is cut.
  std::vector<Contour> film_cuts() const;
  std::vector<Contour> mask_cuts() const;

  friend bool operator==(const Reel&, const Reel&) = default;

 private:
  Contour slot(int index) const;
  void check_frames(const Location& location) const;
  void check_slots_and_hub(const Location& location) const;

  ReelOptions options_;
  Size frame_;
  Millimeters pitch_;
  std::vector<PaperPoint> aperture_;
};

}  // namespace stereoatlas
