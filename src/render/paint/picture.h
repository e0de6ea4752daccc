#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "render/labels/labels.h"
#include "render/paint/solid.h"

namespace stereoatlas {

struct PictureScale {
  double millimeters = 0;  // for each unit
  std::string unit;        // as it follows a number: " pc" or "°"
  bool varies = false;     // it holds at the center only
};

// A direction on paper, such as north, with its name.
struct Pointer {
  Vec2 way;
  std::string name;
};

// How a picture was taken, for the page to tell.
struct Bearings {
  std::vector<std::string> facts;  // short phrases
  std::string small_print;
  std::optional<PictureScale> scale;
  std::vector<Pointer> pointers;
};

// A plate drawn for one medium, about the center of its frame, with what was measured on the way.
struct Picture {
  Drawing left, right;  // a flat picture has only the left
  bool stereo = false;
  std::vector<Solid> solids;  // in place of the drawings, if the medium asks for them

  std::vector<SeenStar> stars;
  std::vector<StarIndex> undrawn;  // in view, but left out of a crowd's sample
  std::vector<StarIndex> added;    // drawn, but of no catalog, as the planets are
  std::vector<Link> links;         // those of which any part shows
  Labeling labeling;
  ParallaxRange parallax;
  KeySection size_key, color_key, mark_key, object_key;

  std::size_t lines = 0;  // the links that are drawn, of which one may stand for several

  Bearings bearings;
  std::shared_ptr<const Projection> projection;  // of the first panel
  Window window;
  std::optional<DepthScale> depth_scale;  // of a sky chart
  DepthBudget budget;
  Size drawn_size;     // of the frame that the camera or the charts fill, before any warp
  std::string advice;  // on making or viewing a picture that needs more than its layout says

  Diagnostics warnings;
};

}  // namespace stereoatlas
