#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "core/geometry/sky_area.h"
#include "core/geometry/space.h"
#include "drawing/color.h"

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
  route,
  object,
  asterism
};

struct RoleRow {
  Role value;
  std::string_view name;
  int layer;                          // lines of a higher layer are drawn over those of a lower
  bool is_guide;                      // it is dim, and only helps to read the picture
  bool among_stars;                   // it passes in front of farther stars
  bool is_solid;                      // it is kept in a picture of balls and rods
  int weight;                         // what a label pays for covering it
  const char* layer_name = "Guides";  // in an SVG
};

inline constexpr auto kRoles = std::to_array<RoleRow>({
    {Role::grid, "grid", 0, true, false, false, 1},
    {Role::axis, "axis", 1, true, false, false, 1},
    {Role::stalk, "stalk", 2, true, false, false, 1},
    {Role::stalk_below, "stalk_below", 3, true, false, false, 1},
    {Role::edge, "edge", 4, true, false, false, 1},
    {Role::boundary, "boundary", 5, true, false, false, 1},
    {Role::great_circle, "great_circle", 6, true, false, false, 1},
    {Role::faint_figure, "faint_figure", 7, true, false, false, 1, "Figures"},
    {Role::figure, "figure", 8, true, false, true, 4, "Figures"},
    {Role::link, "link", 9, false, true, true, 4, "Links"},
    {Role::motion, "motion", 10, false, true, true, 9, "Motion"},
    {Role::route, "route", 11, false, true, true, 9, "Routes"},
    {Role::object, "object", 12, false, false, true, 6, "Deep sky"},
    {Role::asterism, "asterism", 13, true, false, true, 3, "Figures"},
});
constexpr const auto& table_of(Role /*any*/) { return kRoles; }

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

enum class NoteRole { scale, place, constellation, length, region, object, asterism };
inline constexpr auto kNoteRoles = std::to_array<Named<NoteRole>>({{NoteRole::scale, "scale"},
                                                                   {NoteRole::place, "place"},
                                                                   {NoteRole::constellation, "constellation"},
                                                                   {NoteRole::length, "length"},
                                                                   {NoteRole::region, "region"},
                                                                   {NoteRole::object, "object"},
                                                                   {NoteRole::asterism, "asterism"}});
constexpr const auto& table_of(NoteRole /*any*/) { return kNoteRoles; }

// Words at a place in space.
struct Note {
  SpacePoint at;
  std::string text;
  NoteRole role = NoteRole::scale;
  std::optional<Color> color;
  bool in_paper = false;
  Millimeters clearance;                // of the symbol that it names
  std::optional<std::uint32_t> object;  // the row of the built-in deep-sky object that it names
  std::shared_ptr<const SkyArea> area;  // that it names, and must lie in
  std::string short_text;               // for where the text does not fit there
};

// A flat convex face, drawn only from the side on which its outline runs counter-clockwise.
struct Facet {
  Curve outline;  // ends where it starts

  Vec3 normal() const;
};

enum class TintRole { milky_way, constellation };

// A pale color over a part of the sky.
struct Tint {
  std::vector<SkyArea> levels;  // each lies within the one before, and is a shade stronger
  TintRole role = TintRole::milky_way;
  std::optional<Color> color;
  double strength = 1;
  bool in_paper = false;  // else it is at the back of the depth range
};

// All that is in a scene besides its stars and links.
struct Scenery {
  std::vector<Curve> curves;
  std::vector<Note> notes;
  std::vector<Facet> facets;
  std::vector<Tint> tints;
};

}  // namespace stereoatlas
