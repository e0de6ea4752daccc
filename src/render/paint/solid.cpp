#include "render/paint/solid.h"

namespace stereoatlas {

void add_solids(std::vector<Solid>& solids, const ProjectedScene& view, const Symbols& symbols,
                const Medium::SolidSizes& sizes) {
  Millimeters largest(1e-9);
  for (const SeenStar& seen : view.stars) largest = std::max(largest, symbols.of_star[seen.star].diameter);
  // The faintest star is still half as wide as the brightest, since a small shape is lost among the dots.
  for (const SeenStar& seen : view.stars) {
    solids.push_back(
        {seen.spot, seen.spot, sizes.largest_ball * (1 + symbols.of_star[seen.star].diameter / largest) / 2});
  }
  for (const SeenMarker& seen : view.markers)
    solids.push_back({seen.spot, seen.spot, sizes.largest_ball / 2});
  for (const Trace& trace : view.traces) {
    if (!row_of(trace.role()).is_solid) continue;
    const auto spots = view.spots_of(trace);
    for (std::size_t i = 1; i < spots.size(); ++i) solids.push_back({spots[i - 1], spots[i], sizes.rod});
  }
}

}  // namespace stereoatlas
