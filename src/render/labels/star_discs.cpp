#include "render/labels/star_discs.h"

namespace stereoatlas {
namespace {

constexpr auto kHeightOf = [](const StarDisc& disc) { return disc.spot.left.y; };

}  // namespace

StarDiscs::StarDiscs(std::vector<StarDisc> discs) : discs_(std::move(discs)) {
  std::ranges::stable_sort(discs_, {}, kHeightOf);
  for (const StarDisc& disc : discs_) largest_radius_ = std::max(largest_radius_, disc.radius);
}

void StarDiscs::find_near(const Spot& spot, double half_side, std::vector<StarDisc*>& found) {
  const double reach = half_side + largest_radius_;
  const auto first = std::ranges::lower_bound(discs_, spot.left.y - reach, {}, kHeightOf);
  const std::span band(first,
                       std::ranges::upper_bound(first, discs_.end(), spot.left.y + reach, {}, kHeightOf));
  found.clear();
  for (StarDisc& disc : band) {
    if (std::abs(disc.spot.left.x - spot.left.x) <= reach ||
        std::abs(disc.spot.right.x - spot.right.x) <= reach)
      found.push_back(&disc);
  }
}

}  // namespace stereoatlas
