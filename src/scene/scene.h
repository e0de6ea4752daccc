#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/color.h"
#include "filter/selection.h"
#include "scene/links.h"
#include "scene/naming.h"
#include "scene/scenery.h"

namespace stereoatlas {

// A way from star to star.
struct Route {
  std::string name;
  std::vector<Link> legs;  // in the order of travel, and each pointing that way
  std::optional<Color> color;
  bool dashed = false;
};

// Stars that a hull encloses. Its faces are in the scenery.
struct Region {
  std::string name;
  std::vector<StarIndex> stars;
  Color color;
};

// What a plate shows, in the plate's frame. No paper yet.
struct Scene {
  StarSource source;
  std::vector<Row> rows;  // ascending
  std::vector<SpacePoint> points;
  SpacePoint observer;
  SpacePoint center;  // of the selection
  Parsecs radius;     // about the center, enough for every star that has a place
  std::vector<Link> links;
  // For the links that have a look or a path of their own, in the same order.
  std::vector<Curve> link_curves;
  std::vector<Route> routes;
  std::vector<Region> regions;
  Scenery scenery;
  Naming naming = Naming::familiar;

  const Language& language() const { return source.language; }
  std::string name_of(StarIndex star) const {
    return printed_name(source.stars, rows[star], naming, language());
  }

  // Of the sphere about the center that holds nine stars in ten, if they are many and it is under `limit`.
  std::optional<Parsecs> crowd_radius(Parsecs limit) const;
  // kNoStar if the row is not selected.
  StarIndex index_of(Row row) const;
  bool has_distance(StarIndex star) const { return is_placed(source.stars.positions()[rows[star]]); }
  // Where any star of the source lies, in the scene's terms.
  SpacePoint point_of(const StarTable& table, Row row) const;
};

// The rows must be ascending. The selection only says where the scene's center is.
Scene make_scene(StarSource source, std::vector<Row> rows, const SelectionOptions& selection,
                 const LinkRule& links);

}  // namespace stereoatlas
