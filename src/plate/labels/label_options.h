#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/enum_table.h"
#include "core/error.h"
#include "core/geometry/units.h"

namespace stereoatlas {

enum class Side { right, above_right, above, above_left, left, below_left, below, below_right };

struct SideRow {
  Side value;
  std::string_view name;
  Angle heading;  // from the star
};

inline constexpr auto kSides = std::to_array<SideRow>({
    {Side::right, "right", degrees(0)},
    {Side::above_right, "above_right", degrees(45)},
    {Side::above, "above", degrees(90)},
    {Side::above_left, "above_left", degrees(135)},
    {Side::left, "left", degrees(180)},
    {Side::below_left, "below_left", degrees(225)},
    {Side::below, "below", degrees(270)},
    {Side::below_right, "below_right", degrees(315)},
});
constexpr const auto& table_of(Side /*any*/) { return kSides; }

struct LabelOverride {
  std::optional<Located<std::string>> text;
  std::optional<Side> side;
  bool hide = false;
  Location location;
};

struct LabelOptions {
  bool none = false;
  std::optional<Located<std::string>> where;
  std::optional<int> max;
  std::optional<Located<std::string>> text;      // a template such as "{name} {dist:.1f ly}"
  std::optional<Located<std::string>> priority;  // an expression; the greatest is placed first
  std::optional<Millimeters> size;
  std::vector<std::pair<std::string, LabelOverride>> stars;
};

}  // namespace stereoatlas
