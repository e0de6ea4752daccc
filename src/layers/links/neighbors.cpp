#include "layers/links/neighbors.h"

#include <tbb/parallel_sort.h>
#include <tbb/task_arena.h>

namespace stereoatlas {
namespace {

// The first 21 binary digits of a share from 0 to 1, with two zeros after each.
std::uint64_t spread_bits(double share) {
  auto bits = static_cast<std::uint64_t>(share > 0 ? std::min(share, 1.0) * 0x1FFFFF : 0);
  bits = (bits | bits << 32) & 0x001F00000000FFFF;
  bits = (bits | bits << 16) & 0x001F0000FF0000FF;
  bits = (bits | bits << 8) & 0x100F00F00F00F00F;
  bits = (bits | bits << 4) & 0x10C30C30C30C30C3;
  return (bits | bits << 2) & 0x1249249249249249;
}

}  // namespace

std::vector<std::uint32_t> Neighbors::placed_in(std::span<const SpacePoint> all) {
  std::vector<std::uint32_t> places;
  for (std::uint32_t place = 0; place < all.size(); ++place) {
    if (is_placed(all[place])) places.push_back(place);
  }
  return places;
}

// Along Morton's curve.
std::vector<std::uint32_t> in_spatial_order(std::span<const SpacePoint> points) {
  Vec3 low{kInfinity, kInfinity, kInfinity}, high = -low;
  for (const SpacePoint point : points) {
    if (!is_placed(point)) continue;
    low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
  }
  const double side = std::max({high.x - low.x, high.y - low.y, high.z - low.z, 1e-100});
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keyed;
  keyed.reserve(points.size());
  for (std::uint32_t place = 0; place < points.size(); ++place) {
    if (!is_placed(points[place])) continue;
    const Vec3 share = (points[place] - kOrigin - low) / side;
    keyed.emplace_back(spread_bits(share.x) << 2 | spread_bits(share.y) << 1 | spread_bits(share.z), place);
  }
  tbb::this_task_arena::isolate([&] { tbb::parallel_sort(keyed.begin(), keyed.end()); });
  std::vector<std::uint32_t> places(keyed.size());
  std::ranges::transform(keyed, places.begin(), [](const auto& one) { return one.second; });
  return places;
}

}  // namespace stereoatlas
