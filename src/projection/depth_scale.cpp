#include "projection/depth_scale.h"

#include <algorithm>

namespace stereoatlas {
namespace {

double straightened(DepthLaw law, double distance) {
  if (law == DepthLaw::log) return std::log(distance);
  return law == DepthLaw::parallax ? 1 / distance : distance;
}

double percentile(std::vector<double>& values, double share) {
  const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

}  // namespace

double DepthScale::nearness_at(Parsecs distance) const {
  if (distance <= nearest) return 1;
  if (distance >= farthest) return 0;
  const double back = straightened(law, farthest.value);
  return (straightened(law, distance.value) - back) / (straightened(law, nearest.value) - back);
}

Parsecs DepthScale::distance_at(double nearness) const {
  const double value =
      std::lerp(straightened(law, farthest.value), straightened(law, nearest.value), nearness);
  return Parsecs(law == DepthLaw::log ? std::exp(value) : straightened(law, value));
}

DepthScale fit_depth_scale(DepthLaw law, std::vector<double> distances_pc) {
  if (distances_pc.empty()) return {law};
  double nearest = percentile(distances_pc, 0.02);
  double farthest = percentile(distances_pc, 0.95);
  if (!(nearest < farthest)) {
    nearest = percentile(distances_pc, 0);
    farthest = percentile(distances_pc, 1);
  }
  return {law, Parsecs(nearest), Parsecs(nearest < farthest ? farthest : 2 * nearest)};
}

}  // namespace stereoatlas
