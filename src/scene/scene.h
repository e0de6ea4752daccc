#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/color.h"
#include "filter/selection.h"
#include "scene/links.h"

namespace stereoatlas {

// A star's place in a scene's lists.
using StarIndex = std::uint32_t;
inline constexpr StarIndex kNoStar = ~StarIndex{0};

// Where things with a direction but no distance are put.
inline constexpr Parsecs kCelestialSphere{1e9};

// What a line means. The theme gives each role its weight and color.
enum class Role {
  grid,
  axis,
  stalk,
  stalk_below,
  edge,
  boundary,
  great_circle,
  faint_figure,
  figure,
  link,
  motion,
  route
};

struct Curve {
  std::vector<SpacePoint> points;
  Role role = Role::grid;
  std::optional<Color> color;
  StarIndex from_star = kNoStar, to_star = kNoStar;  // it stops short of these
  bool in_paper = false;                             // it has no depth of its own, like a chart's graticule
  bool arrow = false;
  // Printed outside the border where the curve meets it, or failing that at `coordinate_at`.
  std::string coordinate;
  SpacePoint coordinate_at = kNowhere;
  std::optional<Millimeters> width;  // else its role's
  bool dashed = false;
};

enum class NoteRole { scale, constellation, length, region };

// Words at a place in space.
struct Note {
  SpacePoint at;
  std::string text;
  NoteRole role = NoteRole::scale;
  std::optional<Color> color;
  bool in_paper = false;
};

// A flat convex face, drawn only from the side on which its outline runs counter-clockwise.
struct Facet {
  Curve outline;  // ends where it starts

  Vec3 normal() const;
};

// All that is in a scene besides its stars and links.
struct Scenery {
  std::vector<Curve> curves;
  std::vector<Note> notes;
  std::vector<Facet> facets;
};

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

  // Of the sphere about the center that holds nine stars in ten; with few stars, all of them.
  Parsecs crowd_radius() const;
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
