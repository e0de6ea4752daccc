#include "stereo/comfort.h"

#include <fmt/format.h>

#include "core/text/text.h"
#include "stereo/rig.h"

namespace stereoatlas {
namespace {

constexpr Millimeters kUnnoticed = 0.1_mm;
// About 2.5 minutes of arc at reading distance.
constexpr Millimeters kMostVertical = 0.3_mm;
// Practiced viewers fuse more than a preset asks, so a job's own budget is believed up to this many times it.
constexpr double kMostExtraDepth = 1.5;

}  // namespace

void ParallaxRange::add(const Spot& spot, bool cut) {
  front = std::min(front, spot.parallax());
  back = std::max(back, spot.parallax());
  vertical = std::max(vertical, Millimeters(std::abs(spot.right.y - spot.left.y)));
  if (cut) front_cut = std::min(front_cut, spot.parallax());
}

Diagnostics comfort_warnings(const ParallaxRange& measured, const ComfortLimits& limits,
                             const StereoOptions& options, const std::string& mend) {
  const auto mm = [&](Millimeters length) {
    return fixed_number(length.value * limits.enlargement, 1) + " mm";
  };
  Diagnostics found;
  const auto warn = [&](std::string cause, std::string remedy) {
    found.push_back({options.location, std::move(cause), std::move(remedy)});
  };
  const std::string set_mend = fmt::format("Set 'stereo: {{{}}}', or leave these keys out.", mend);

  DepthBudget allowed = budget_for(options, limits.budget);
  if (allowed.span() > limits.budget.span() * kMostExtraDepth) allowed = limits.budget;
  if (measured.front < allowed.front - kUnnoticed || measured.back > allowed.back + kUnnoticed) {
    const bool too_deep = measured.back - measured.front > allowed.span();
    warn(fmt::format("the stereo {}: parallax runs from {} to {}, and the budget is {} to {}",
                     too_deep ? "is too deep" : "leaves its depth budget", mm(measured.front),
                     mm(measured.back), mm(allowed.front), mm(allowed.back)),
         set_mend);
  } else if (measured.front_cut < -kUnnoticed) {
    warn(fmt::format("the frame cuts things that stand in front of the paper, by {} of parallax",
                     mm(-measured.front_cut)),
         set_mend);
  }
  if (const auto& widest = limits.widest_separation;
      widest && limits.pitch + measured.back > *widest + kUnnoticed) {
    const Millimeters excess = limits.pitch + measured.back - *widest;
    warn(fmt::format("the eyes would have to diverge: the farthest points are {} apart, and the limit is {}",
                     mm(limits.pitch + measured.back), mm(*widest)),
         limits.pitch + limits.budget.back <= *widest
             ? set_mend
             : fmt::format("Take {} off the layout's 'width' or 'gap', or use the 'cross' layout.",
                           mm(excess)));
  }
  if (measured.vertical > kMostVertical) {
    warn(fmt::format("the two pictures have {} of vertical parallax, and more than {} strains the eyes",
                     mm(measured.vertical), mm(kMostVertical)),
         options.rig == Rig::toe_in ? "Set 'stereo: {rig: off-axis}', which has none."
                                    : "Keep to settings that move both pictures up and down alike.");
  }
  return found;
}

}  // namespace stereoatlas
