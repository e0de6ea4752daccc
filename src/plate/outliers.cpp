#include "plate/outliers.h"

namespace stereoatlas {
namespace {

constexpr std::size_t kFewestStars = 12;
// In radii of the sphere that holds nine stars in ten.
constexpr double kSpoilsFrom = 2.5, kKeptTo = 1.3;

bool may_drop_stars(const PlateOptions& plate) {
  const SelectionOptions& stars = plate.stars;
  return plate.unplaced() == Unplaced::drop && plate.camera.fit == CameraFit::most &&
         plate.camera.chooses_field() && !stars.within && !stars.around && !stars.nearest && !stars.sector &&
         plate.warps.empty() && !plate.needs(&LayerNeeds::every_star);
}

}  // namespace

std::size_t drop_outliers(std::vector<Row>& rows, const StarSource& source, const PlateOptions& plate) {
  if (rows.size() < kFewestStars || !may_drop_stars(plate)) return 0;
  const std::span<const SpacePoint> positions = source.stars.positions();
  std::vector<double> values(rows.size());
  const auto quantile = [&](double fraction, const auto& value_of) {
    std::ranges::transform(rows, values.begin(), value_of);
    const auto place = values.begin() + static_cast<long>(fraction * static_cast<double>(rows.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
  };
  SpacePoint middle;
  for (const auto axis : {&SpacePoint::x, &SpacePoint::y, &SpacePoint::z})
    middle.*axis = quantile(0.5, [&](Row row) { return positions[row].*axis; });
  const auto remoteness = [&](Row row) { return distance(positions[row], middle).value; };
  const double most = quantile(0.9, remoteness);
  if (!(most > 0) || *std::ranges::max_element(values) < kSpoilsFrom * most) return 0;

  std::set<Row> named;
  for (const std::string& name : plate.mentions.stars) {
    if (const auto row = source.stars.find(name)) named.insert(*row);
  }
  return std::erase_if(rows,
                       [&](Row row) { return remoteness(row) > kKeptTo * most && !named.contains(row); });
}

}  // namespace stereoatlas
