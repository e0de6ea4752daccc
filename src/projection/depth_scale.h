#pragma once

#include <vector>

#include "core/enum_table.h"
#include "core/geometry/units.h"
#include "core/text/language.h"

namespace stereoatlas {

// What a sky chart's depth is proportional to: 1/distance, log distance, or distance.
enum class DepthLaw { parallax, log, linear };

struct DepthLawRow {
  DepthLaw value;
  std::string_view name;
  std::string_view note;  // for the page
};

inline constexpr auto kDepthLaws = std::to_array<DepthLawRow>({
    {DepthLaw::parallax, "parallax", phrase("Depth follows parallax.")},
    {DepthLaw::log, "log", phrase("Depth follows log distance.")},
    {DepthLaw::linear, "linear", phrase("Depth follows distance.")},
});
constexpr const auto& table_of(DepthLaw /*any*/) { return kDepthLaws; }

// Spreads distances from the back of a sky chart (nearness 0) to its front (1). Others are clamped.
struct DepthScale {
  DepthLaw law = DepthLaw::log;
  Parsecs nearest{1}, farthest{1000};

  double nearness_at(Parsecs distance) const;
  Parsecs distance_at(double nearness) const;
};

// Takes the ends from percentiles, so that one very near or very far star does not flatten the rest.
DepthScale fit_depth_scale(DepthLaw law, std::vector<double> distances_pc);

}  // namespace stereoatlas
