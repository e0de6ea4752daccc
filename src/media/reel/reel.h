#pragma once

#include "drawing/drawing.h"
#include "layout/layout_options.h"
#include "media/reel/reel_options.h"

namespace stereoatlas {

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
