#pragma once

#include <optional>
#include <string_view>
#include <utility>

namespace stereoatlas::reading {

struct Sexagesimal {
  enum class Mark { none, hours, degrees };

  double value = 0;  // in the unit of its first part
  int parts = 0;
  Mark mark = Mark::none;
};

// "06 45 08.9", "6h45m08.9s", "06:45.1", "−16° 42′ 58″", "-00 30", "16 42 S", or one plain number.
std::optional<Sexagesimal> read_sexagesimal(std::string_view text);

// The two angles of "06 45 08.9 -16 42 58", "101.29, -16.72" or "06:45:09 16:42:58".
using CoordinatePair = std::pair<std::string_view, std::string_view>;
std::optional<CoordinatePair> split_coordinates(std::string_view text);

}  // namespace stereoatlas::reading
