#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/text/language.h"
#include "core/text/quantity_text.h"
#include "drawing/drawing.h"
#include "plate/view/view.h"
#include "projection/depth_scale.h"

namespace stereoatlas {

struct Labeling;
struct Medium;

struct Picture;
struct PlateScene;
struct Symbols;

// One projection and its window. Most pictures have one; a pair of hemispheres has two.
struct Panel {
  std::shared_ptr<const Projection> projection;
  Window window;
  StarChoice choice;
};

struct PictureScale {
  double millimeters = 0;  // for each unit
  std::string unit;        // as it follows a number: " pc" or "°"
  bool varies = false;     // it holds at the center only
};

// A direction on paper, such as north, with its name.
struct Pointer {
  Vec2 way;
  std::string name;  // a phrase
};

// A plate's view, set in one frame.
class Framing {
 public:
  virtual ~Framing() = default;

  // The steps of drawing, in their order.

  virtual std::vector<Panel> panels() const = 0;
  // The mistake and its remedy, if no star is in any panel.
  virtual Diagnostic empty_view(const PlateScene& plate) const = 0;
  // The area that the stars' dots must share.
  virtual double area_taken(const PlateScene& /*plate*/, const Panel& panel) const {
    return panel.window.area();
  }
  virtual void fit_depth(const PlateScene& /*plate*/, std::span<const StarIndex> /*shown*/) {}
  // The view may point into `scenery`, which is for what this panel alone shows.
  virtual View look(const PlateScene& plate, std::size_t panel, const StarChoice& choice,
                    const Symbols& symbols, const Medium& medium, Scenery& scenery) = 0;
  // Whether the panels may have a border, and coordinates around it.
  virtual bool has_rim() const { return true; }
  // For a picture that is turned in the hand: names that lie its own way, in place of level labels. They are
  // counted in `labeling`.
  virtual std::optional<std::vector<Text>> turned_names(const PlateScene& /*plate*/, const View& /*view*/,
                                                        const Symbols& /*symbols*/, const Medium& /*medium*/,
                                                        Labeling& /*labeling*/) const {
    return std::nullopt;
  }
  virtual void finish(Picture& /*picture*/, const Symbols& /*symbols*/, const Medium& /*medium*/) const {}
  // The settings under `stereo` that would fit the medium's budget.
  virtual std::string comfortable_stereo(const Medium& medium) const = 0;

  // What a page says of the drawn picture.

  // Short phrases. The last is the small print, on how the picture was made.
  virtual std::vector<std::string> facts(const PlateScene& plate, const Picture& picture) const = 0;
  virtual PictureScale scale(const DistanceUnit& unit, const Language& language) const = 0;
  virtual std::vector<Pointer> pointers() const = 0;
  // From the middle of the frame toward a place, which may be out of sight.
  virtual Vec2 way_to(SpacePoint point) const = 0;
  // For a view whose conventions ask for a ladder of distances.
  virtual std::optional<DepthScale> depth_scale() const { return std::nullopt; }
};

}  // namespace stereoatlas
