#pragma once

#include <optional>

#include "core/enum_table.h"
#include "core/geometry/units.h"
#include "drawing/color.h"

namespace stereoatlas {

// The edge of the sheet about which a duplex printer turns it.
enum class FlipEdge { long_edge, short_edge };
inline constexpr auto kFlipEdges = std::to_array<Named<FlipEdge>>(
    {{FlipEdge::long_edge, "long_edge"}, {FlipEdge::short_edge, "short_edge"}});
constexpr const auto& table_of(FlipEdge /*any*/) { return kFlipEdges; }

// A layout's `card` section: the frames are mounted on a card that is cut from the sheet.
struct CardOptions {
  Millimeters width, height;  // as cut
  Millimeters corner;
  std::optional<Millimeters> top;  // from the upper edge to the frames; else they are centered
  Millimeters binding;             // a strip at the left that the frames keep out of
  std::optional<Color> color;      // of the mount; else the pictures' ground
  int first_number = 1;

  Millimeters bleed{3};
  std::optional<Millimeters> spacing;  // else cards of one color share their cuts
  bool own_page = false;
  bool backs = false;
  FlipEdge flip = FlipEdge::long_edge;

  friend bool operator==(const CardOptions&, const CardOptions&) = default;
};

}  // namespace stereoatlas
