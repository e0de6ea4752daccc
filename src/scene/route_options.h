#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/enum_table.h"
#include "core/geometry/place.h"
#include "drawing/color.h"

// What a job lays over its stars: routes, links of its own, and regions.
namespace stereoatlas {

struct LineLook {
  std::optional<Color> color;
  std::optional<Millimeters> width;
  bool dashed = false;
};

// A tie in the number of jumps goes to the shorter route.
enum class RouteCost { distance, jumps };
inline constexpr auto kRouteCosts =
    std::to_array<Named<RouteCost>>({{RouteCost::distance, "distance"}, {RouteCost::jumps, "jumps"}});
constexpr const auto& table_of(RouteCost /*any*/) { return kRouteCosts; }

struct RouteOptions {
  std::string name;
  Located<std::string> from, to;
  std::vector<Located<std::string>> via;
  std::optional<Parsecs> max_jump;            // else it follows the plate's links
  std::optional<Located<std::string>> where;  // the stars at which it may stop on the way
  RouteCost minimize = RouteCost::distance;
  LineLook look;
  bool show_length = true;
  Location location;
};

struct OwnLink {
  Located<std::string> from, to;
  std::string label;
  LineLook look;
};

// Its members are the plate's stars that meet every condition, and those that it names.
struct RegionOptions {
  std::string name;
  std::optional<Located<std::string>> where;
  std::optional<Place> around;
  std::optional<Parsecs> within;
  std::vector<Located<std::string>> stars;
  std::optional<Located<std::string>> by;  // one region for each value of this column
  Parsecs margin;
  std::optional<Color> color;
  Location location;
};

}  // namespace stereoatlas
