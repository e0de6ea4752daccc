#include "table/sift_stars.h"

#include <map>

namespace stereoatlas {

std::vector<Row> first_row_of_each_star(const StarTable& stars) {
  // The rows of one star may come from several papers, which differ a little.
  const auto is_near = [&](Row one, Row other) {
    return !(angle_between(stars.directions()[one], stars.directions()[other]) > degrees(0.1)) &&
           !(std::abs(std::log(stars.dist()[one] / stars.dist()[other])) > 0.5);
  };
  std::map<std::string, std::size_t> latest;  // an index into `firsts`
  std::vector<Row> firsts;
  for (Row row = 0; row < stars.size(); ++row) {
    std::string key = stars.name(row);
    const Vec3 direction = stars.directions()[row];
    if (key.empty()) key = exact_text(direction.x) + " " + exact_text(direction.z);
    const auto [found, is_new] = latest.try_emplace(std::move(key), firsts.size());
    if (!is_new && is_near(row, firsts[found->second])) {
      Row& first = firsts[found->second];
      if (std::isnan(stars.dist()[first]) && !std::isnan(stars.dist()[row])) first = row;
      continue;
    }
    found->second = firsts.size();
    firsts.push_back(row);
  }
  return firsts;
}

std::vector<Row> rows_placed_by_noise(const StarTable& stars) {
  const std::span<const double> parallax = stars.parallax();
  const std::span<const double> error = stars.parallax_error();
  const std::span<const double> dist = stars.dist();
  std::vector<Row> rows;
  for (Row row = 0; row < error.size(); ++row) {
    if (parallax[row] < error[row] && std::abs(dist[row] * parallax[row] - 1000) < 1e-6) rows.push_back(row);
  }
  return rows;
}

StarTable without_noise_distances(const StarTable& stars) {
  const std::vector<Row> rows = rows_placed_by_noise(stars);
  if (rows.empty()) return stars;
  const auto blanked = [&]<class T>(std::span<const T> given, T blank) {
    std::vector<T> values(given.begin(), given.end());
    for (const Row row : rows) values[row] = blank;
    return values;
  };
  StarColumns columns = stars.columns();
  columns.positions = share(blanked(stars.positions(), kNowhere));
  if (columns.velocities) columns.velocities = share(blanked(std::span(*columns.velocities), Vec3{}));
  columns.set(number_column("dist", blanked(stars.dist(), kMissing)));
  columns.set(number_column("absmag", blanked(stars.absmag(), kMissing)));
  return StarTable(std::move(columns));
}

}  // namespace stereoatlas
