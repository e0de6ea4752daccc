#pragma once

#include <array>
#include <string_view>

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

}  // namespace stereoatlas
