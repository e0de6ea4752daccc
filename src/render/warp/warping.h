#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "projection/warps/anamorph.h"
#include "render/paint/picture.h"

namespace stereoatlas {

// A plate's warps on paper, in one frame.
//
// A lens or a quad acts on the view, before it is labeled and painted, so that dots stay round and names
// upright. A mirror, what follows it, and affine warps that come last act on the finished drawing, because
// the print is meant to be turned back.
class Warping {
 public:
  // The warps and the medium must outlive it. A print that `is_folded` cannot be bent.
  Warping(std::span<const WarpOptions> warps, bool is_folded, const Medium& medium);

  // What the picture is first drawn for: the layout's frame, or what a mirror shows.
  const Medium& medium() const { return source_; }

  // Plans the warps for the picture's windows, and returns what becomes of those. One that has left the frame
  // is nothing.
  std::vector<std::optional<Window>> plan(std::span<const Window> windows);
  // Where a point of an unwarped view is labeled and painted.
  PaperPoint bent(PaperPoint point) const;
  void bend(ProjectedScene& view, const Window& window, const Symbols& symbols);
  // Completes the picture and its parallax. `judge` gives the warnings for a range of parallax.
  void finish(Picture& picture, const std::function<Diagnostics(const ParallaxRange&)>& judge) const;

 private:
  struct Bend {
    PaperWarp warp;
    Window keep;
  };

  Spot carried(Spot spot) const;
  void add_stereo_warnings(Picture& picture,
                           const std::function<Diagnostics(const ParallaxRange&)>& judge) const;

  const Medium& printed_;
  Medium source_;
  std::vector<const WarpOptions*> all_;  // but for boxes
  Location location_;
  std::optional<Anamorph> mirror_;
  std::vector<Bend> bends_;
  std::vector<PaperWarp> carriers_;
  Diagnostics warnings_;
  ParallaxRange before_, after_;
};

}  // namespace stereoatlas
