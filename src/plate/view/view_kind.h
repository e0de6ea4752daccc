#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/place.h"
#include "core/geometry/units.h"
#include "scene/scenery.h"

namespace stereoatlas {

// A kind of view is how a plate looks at its stars: through a camera, or as a chart of the sky. It is chosen
// once, when the job is read, and takes three forms in turn:
//
//   ViewKind    as the job states it
//   Viewpoint   with its names found among the plate's stars
//   Framing     set in a frame of a given size (framing.h)

class Framing;
struct Guide;
struct Medium;
struct PlateOptions;
struct PlateScene;
struct StarSource;
struct Symbols;

// What is usual on the plates of one kind of view.
struct ViewConventions {
  // In millimeters on a full page. Dots grow with the mean distance between them, up to a limit.
  struct DotSizes {
    double smallest_percent_of_spacing, smallest_at_most;
    double largest_at_least, largest_for_spacing, largest_at_most;
  };

  std::string_view magnitude;  // the column by which stars are sized, thinned and named
  DotSizes dots;
  bool needs_distances = false;        // a star without one cannot be shown
  bool colors_on_paper = false;        // on a white ground, faint stars have their colors too
  bool ranks_type = false;             // lesser stars get smaller labels, and in a crowd no bare numbers
  bool lists_brightest_first = false;  // in tables; else the nearest
  bool has_depth_ladder = false;
  bool has_edge = false;             // the picture fills an outline of its own, with words around it
  bool has_figures = false;          // of the constellations, unless the job says otherwise
  bool is_model = false;             // it shows a body with straight lines, which can stand on a table
  double names_share = 1;            // of the labels that a large chart has room for
  bool has_horizon = false;          // it gives the stars the columns `alt` and `az`
  std::string_view builtin_where{};  // for a plate that has the built-in stars, and does not say which
};

class Viewpoint {
 public:
  virtual ~Viewpoint() = default;

  // Called before the guides are added. `frame_shape` is the width over the height that the layout likes
  // best.
  virtual void aim(const PlateScene& /*plate*/, double /*frame_shape*/) {}
  virtual std::vector<Guide> usual_guides(const PlateScene& plate) const = 0;
  // Returns what the guide needs, such as "a camera", if this view cannot show it.
  virtual std::optional<std::string> add_guide(PlateScene& plate, const Guide& guide) = 0;
  // Called if `box` warps have moved the stars.
  virtual void follow_warp(const PlateScene& /*plate*/) {}

  // Called before the job's own rules are applied.
  virtual void style_symbols(const PlateScene& /*plate*/, Symbols& /*symbols*/,
                             const Medium& /*medium*/) const {}

  // How much a star deserves a label, in magnitudes.
  virtual double importance(const PlateScene& plate, StarIndex star, double magnitude) const = 0;
  // Whether two stars that overprint may share a label.
  virtual bool may_share_label(SpacePoint one, SpacePoint other) const = 0;
  // Whether it shows so much of the sky that its named stars crowd each other.
  virtual bool is_crowded_with_names() const { return false; }

  // The width over the height that the picture needs, or nothing if it fills any frame.
  virtual std::optional<double> aspect(bool /*upright*/) const { return std::nullopt; }
  // For one that fills any frame: the shape of what it shows, if the frame had better follow that.
  virtual std::optional<double> natural_aspect(const PlateScene& /*plate*/) const { return std::nullopt; }
  virtual std::unique_ptr<Framing> frame(const PlateScene& plate, const Medium& medium) const = 0;
};

class ViewKind {
 public:
  virtual ~ViewKind() = default;

  virtual const ViewConventions& conventions() const = 0;
  // From where distances and magnitudes are measured, if not from the Sun.
  virtual std::optional<Place> observer() const { return std::nullopt; }
  // All the places and stars that it names.
  virtual std::vector<Place> places() const = 0;
  // For a plate that has none.
  virtual std::string title(const PlateOptions& plate) const = 0;
  // Whether the print is cut out and folded, and so needs instructions and must not be bent.
  virtual bool is_folded() const { return false; }

  // These two change a plate of a series, which has this view, to suit the series' next subject. `star` has a
  // name only if that finds it.
  virtual void turn_to_star(PlateOptions& plate, const Place& star, SpacePoint observer) const = 0;
  virtual void turn_to_constellation(PlateOptions& plate, const Located<std::string>& name) const = 0;

  // Those that it works out for each star, before any is selected.
  virtual void add_columns(StarSource& /*source*/, const PlateOptions& /*plate*/) const {}

  // Takes out of the selected rows any few that would spoil the picture of the rest.
  virtual void drop_outliers(std::vector<std::uint32_t>& /*rows*/, const StarSource& /*source*/,
                             const PlateOptions& /*plate*/) const {}
  // The plate has its stars, and nothing else yet. Throws an Error for an unknown name.
  virtual std::shared_ptr<Viewpoint> resolve(PlateScene& plate) const = 0;
};

// A camera that frames the stars.
std::shared_ptr<const ViewKind> usual_view();

}  // namespace stereoatlas
