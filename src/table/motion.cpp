#include "table/motion.h"

#include "table/star_builder.h"

namespace stereoatlas {
namespace {

// So near that a star is the viewpoint itself: a hundredth of an astronomical unit, for rounding.
constexpr double kAtViewpoint = 0.01 / kAuPerParsec;

// Directions, distances and magnitudes for the table's positions and viewpoint. `directions` holds those of
// the stars with no distance.
StarTable look_again(const StarTable& before, StarColumns columns, std::vector<Vec3> directions) {
  std::vector<double> dist(before.dist().begin(), before.dist().end());
  std::vector<double> mag(before.mag().begin(), before.mag().end());
  const std::span<const double> absmag = before.absmag();
  const std::span<const SpacePoint> old_positions = before.positions();
  const SpacePoint old_viewpoint = before.viewpoint();
  for (std::size_t row = 0; row < columns.size; ++row) {
    const SpacePoint position = (*columns.positions)[row];
    const Vec3 sight = position - columns.viewpoint;
    if (!is_placed(position) || sight == old_positions[row] - old_viewpoint) continue;
    const double reach = length(sight);
    const bool here = reach < kAtViewpoint;
    dist[row] = here ? 0 : reach;
    directions[row] = here ? Vec3{} : sight / reach;
    // A star at the viewpoint is seen as the Sun is, from one astronomical unit.
    mag[row] = absmag[row] + distance_modulus(here ? 1 / kAuPerParsec : reach);
  }
  columns.directions = share(std::move(directions));
  columns.set(number_column("dist", std::move(dist)));
  columns.set(number_column("mag", std::move(mag)));
  return StarTable(std::move(columns));
}

}  // namespace

StarTable at_epoch(const StarTable& stars, double year) {
  const double years = year - stars.columns().epoch;
  if (years == 0) return stars;
  std::vector<SpacePoint> positions(stars.positions().begin(), stars.positions().end());
  std::vector<Vec3> directions(stars.directions().begin(), stars.directions().end());
  const std::span<const double> pmra = stars.numbers("pmra");
  const std::span<const double> pmdec = stars.numbers("pmdec");
  for (Row row = 0; row < positions.size(); ++row) {
    if (is_placed(positions[row])) {
      positions[row] = positions[row] + stars.velocity(row) * years;
    } else {
      directions[row] =
          unit(directions[row] + angular_motion(directions[row], pmra[row], pmdec[row]) * years);
    }
  }
  StarColumns columns = stars.columns();
  columns.epoch = year;
  columns.positions = share(std::move(positions));
  return look_again(stars, std::move(columns), std::move(directions));
}

StarTable seen_from(const StarTable& stars, SpacePoint viewpoint) {
  if (viewpoint == stars.viewpoint()) return stars;
  StarColumns columns = stars.columns();
  columns.viewpoint = viewpoint;
  return look_again(stars, std::move(columns), {stars.directions().begin(), stars.directions().end()});
}

}  // namespace stereoatlas
