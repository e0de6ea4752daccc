#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "plate/layer.h"

namespace stereoatlas {

// What is usual on the plates of one view.
struct ViewConventions {
  // In millimeters on a full page. Dots grow with the mean distance between them, up to a limit.
  struct DotSizes {
    double smallest_percent_of_spacing, smallest_at_most;
    double largest_at_least, largest_for_spacing, largest_at_most;
  };

  // On the sky a point is a direction: it needs no distance, and its depth is made up. Else it is a place.
  bool on_sky = false;
  bool has_horizon = false;    // that stands still
  std::string_view magnitude;  // the column by which stars are sized, thinned and named
  DotSizes dots;
  // How much a star deserves a label, in magnitudes.
  double (*importance)(const PlateScene& plate, StarIndex star, double magnitude) = nullptr;
  double names_share = 1;            // of the labels that a large chart has room for
  std::string_view builtin_where{};  // for a plate that has the built-in stars, and does not say which
};

// What the next plate of a series is about.
struct SeriesSubject {
  Place star;  // it has a name only if that finds it
  SpacePoint observer;
  std::optional<Located<std::string>> constellation;  // in place of the star
};

// How a plate looks at its space. The options of the built-in views are the plate's `camera`, `sky` and
// `horizon`, which a series or a layout may change.
class View {
 public:
  explicit View(const ViewConventions& usual) : conventions(usual) {}
  virtual ~View() = default;

  virtual void declare(Keys& /*keys*/) {}
  // For a plate that has none.
  virtual std::string title(const PlateOptions& plate) const = 0;
  virtual Layers usual_guides(const PlateOptions& plate) const = 0;
  virtual void turn_to(PlateOptions& plate, const SeriesSubject& subject) const = 0;

  // The steps of a plate, in their order.

  // Adds the columns that it works out for each star, before any is selected.
  virtual void add_columns(StarSource& /*source*/, const PlateOptions& /*plate*/) const {}
  // Settles where it looks. The plate has its points, and nothing else yet. `frame_shape` is the width over
  // the height that the layout likes best. Throws an Error for an unknown name.
  virtual void aim(PlateScene& plate, double frame_shape) const = 0;
  // The width over the height that the picture needs, or nothing if it fills any frame.
  virtual std::optional<double> aspect(const PlateScene& plate, bool upright) const = 0;
  // For one that fills any frame: the shape of what it shows, if the frame had better follow that.
  virtual std::optional<double> natural_aspect(const PlateScene& /*plate*/) const { return std::nullopt; }
  virtual Framing frame(const PlateScene& plate, const Medium& medium) const = 0;

  const ViewConventions conventions;
};

}  // namespace stereoatlas
