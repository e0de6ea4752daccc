#include "stereo/eyes.h"

namespace stereoatlas {

Spot Eyes::spot(SpacePoint point) const {
  const Projected first = left->project(point);
  if (!are_two()) return {first.point, first.point, first.nearness};
  const Projected second = right->project(point);
  return {first.point, second.point, (first.nearness + second.nearness) / 2};
}

Spot Eyes::eased(const Spot& spot, Millimeters radius) const {
  if (!soft_edge || spot.parallax() >= Millimeters()) return spot;
  const PaperPoint middle = spot.center();
  const double room = std::max(0.0, soft_edge->inset(middle) - radius.value - 0.3);
  const Vec2 half{std::max(spot.parallax().value, -room) / 2, 0};
  return {middle - half, middle + half, spot.nearness};
}

}  // namespace stereoatlas
