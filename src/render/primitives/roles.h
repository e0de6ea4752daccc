#pragma once

#include <array>
#include <string_view>

#include "core/enum_table.h"

namespace stereoatlas {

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

enum class NoteRole { scale, place, constellation, length, region, object, asterism };

inline constexpr auto kNoteRoles = std::to_array<Named<NoteRole>>({{NoteRole::scale, "scale"},
                                                                   {NoteRole::place, "place"},
                                                                   {NoteRole::constellation, "constellation"},
                                                                   {NoteRole::length, "length"},
                                                                   {NoteRole::region, "region"},
                                                                   {NoteRole::object, "object"},
                                                                   {NoteRole::asterism, "asterism"}});

constexpr const auto& table_of(NoteRole /*any*/) { return kNoteRoles; }

}  // namespace stereoatlas
