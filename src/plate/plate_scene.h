#pragma once

#include <functional>

#include "plate/plate_options.h"
#include "scene/bodies.h"
#include "scene/scene.h"
#include "sky/builtin/constellations.h"

namespace stereoatlas {

// A plate's scene with its names resolved, ready to be drawn at any size. The options and constellations must
// outlive it.
struct PlateScene {
  const PlateOptions* options = nullptr;
  const Constellations* constellations = nullptr;
  Scene scene;

  std::shared_ptr<Viewpoint> viewpoint;
  const Constellation* subject = nullptr;
  std::vector<bool> uncertain;  // for each star of a sky chart: it lies at the back for want of a distance

  StarIndex featured = kNoStar;        // the star at the center
  std::optional<Row> featured_object;  // or the built-in deep-sky object there
  double motion_years = 0;             // of the arrows, if there are any
  Diagnostics warnings;
  // Where `box` warps have carried a place, as they have the whole scene. Empty if there are none.
  std::function<SpacePoint(SpacePoint)> warped;

  std::vector<Body> bodies;   // the deep-sky objects among the stars, and then those of guides
  std::vector<Row> left_out;  // named bright stars that a camera would show if their distances were known
  std::size_t outliers = 0;   // selected stars that are too far from the rest to be shown
  std::vector<bool> objects;  // for each star of the scene, or empty: it is a deep-sky object

  bool is_object(StarIndex star) const { return !objects.empty() && objects[star]; }

  // The Sun, the Moon and the planets are the last of the scene's stars.
  StarIndex first_planet = kNoStar;
  bool is_planet(StarIndex star) const { return star >= first_planet; }
  const Language& language() const { return options->language; }
  const ViewConventions& conventions() const { return options->view->conventions(); }
};

// What a plate is told of its frames before they have a size.
struct FrameWishes {
  double shape = 1;               // the width over the height that suits the layout best
  bool has_room_for_all = false;  // as a map has that the reader can zoom
};

// Throws an Error for an unknown name or an empty selection.
PlateScene prepare_plate(const PlateOptions& options, const StarTable& stars, const StarTable& builtin,
                         const Constellations& constellations, FrameWishes wishes = {});

// One short line for each source of data that the plate shows.
std::vector<std::string> credits_of(const PlateOptions& options, const StarTable& stars);
inline std::vector<std::string> credits_of(const PlateScene& plate) {
  return credits_of(*plate.options, plate.scene.source.stars);
}

// The catalogs in the plate's frame, at its epoch and from its observer.
StarSource source_of(const PlateOptions& options, const StarTable& stars, const StarTable& builtin);

// Only the stars and links that the plate selects: in its frame, at its epoch and from its observer.
Scene select_scene(const PlateOptions& options, const StarTable& stars, const StarTable& builtin,
                   const Constellations& constellations);

}  // namespace stereoatlas
