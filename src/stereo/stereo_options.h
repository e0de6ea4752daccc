#pragma once

#include <array>
#include <optional>

#include "core/enum_table.h"
#include "core/error.h"
#include "projection/depth_scale.h"

namespace stereoatlas {

// A range of parallax on paper: 0 is the paper, and positive is behind it.
struct DepthBudget {
  Millimeters front, back;

  Millimeters span() const { return back - front; }
};

enum class Rig { off_axis, toe_in };
inline constexpr auto kRigs =
    std::to_array<Named<Rig>>({{Rig::off_axis, "off-axis"}, {Rig::toe_in, "toe-in"}});
constexpr const auto& table_of(Rig /*any*/) { return kRigs; }

// A plate's `stereo` key.
struct StereoOptions {
  std::optional<Parsecs> base;  // none for automatic
  Rig rig = Rig::off_axis;
  // Either both ends of the budget, or only its span, which then lies about the paper as the preset's does.
  std::optional<DepthBudget> depth;
  std::optional<Millimeters> depth_span;
  std::optional<Parsecs> window;
  DepthLaw scale = DepthLaw::log;
  std::optional<std::array<Parsecs, 2>> range;  // the distances at a sky chart's front and back
  double max_error = 0.5;                       // a share of the parallax
  Location location;
};

class Keys;
void declare(Keys& keys, StereoOptions& o);

}  // namespace stereoatlas
