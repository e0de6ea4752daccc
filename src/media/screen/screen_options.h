#pragma once

#include <array>

#include "core/enum_table.h"
#include "core/geometry/units.h"
#include "keys/keys.h"

namespace stereoatlas {

// How a display is handed its two pictures.
enum class Packing { side_by_side, over_under, rows, columns, files, sequence };
inline constexpr auto kPackings = std::to_array<Named<Packing>>({{Packing::side_by_side, "side_by_side"},
                                                                 {Packing::over_under, "over_under"},
                                                                 {Packing::rows, "rows"},
                                                                 {Packing::columns, "columns"},
                                                                 {Packing::files, "files"},
                                                                 {Packing::sequence, "sequence"}});
constexpr const auto& table_of(Packing /*any*/) { return kPackings; }

// A layout's `screen` key: the plate fills a display, and the job's paper plays no part.
struct ScreenOptions {
  std::array<int, 2> pixels{1920, 1080};  // of the display
  Millimeters width{1200};                // of the picture that it shows
  Packing packing = Packing::side_by_side;
  bool half = false;                           // a pair is squeezed into the display's own pixels
  std::array<double, 2> depth_percent{-1, 2};  // of the width
  Millimeters eye_distance{63};
};

void declare(Keys& keys, ScreenOptions& o);

}  // namespace stereoatlas
