#include "table/star_builder.h"

#include <algorithm>
#include <array>

#include "table/standard_columns.h"

namespace stereoatlas {
namespace {

double or_zero(double value) { return std::isnan(value) ? 0 : value; }

// Adds missing standard columns, ahead of the others and in a fixed order.
void add_standard_columns(StarColumns& columns) {
  std::vector<Column> ordered;
  const auto move_up = [&](std::string_view name) {
    const auto found = std::ranges::find(columns.named, name, &Column::name);
    if (found == columns.named.end()) return false;
    ordered.push_back(std::move(*found));
    columns.named.erase(found);
    return true;
  };
  for (const std::string_view name : kTextColumns) {
    if (!move_up(name)) ordered.push_back(text_column(std::string(name), Texts(columns.size)));
  }
  Shared<std::vector<double>> unknown;
  for (const std::string_view name : kMeasuredColumns) {
    if (move_up(name)) continue;
    if (!unknown) unknown = share(std::vector<double>(columns.size, kMissing));
    ordered.push_back({std::string(name), unknown, nullptr});
  }
  for (const std::string_view name : kIdentityColumns) move_up(name);
  columns.named.insert(columns.named.begin(), ordered.begin(), ordered.end());
}

// Copies the column only if `derive` fills one of its gaps.
template <class Derive>
void fill_gaps(StarColumns& columns, const char* name, Derive derive) {
  const std::vector<double>& given = *columns.find(name)->numbers;
  std::vector<double> filled;
  for (std::size_t row = 0; row < given.size(); ++row) {
    if (!std::isnan(given[row])) continue;
    const double value = derive(row);
    if (std::isnan(value)) continue;
    if (filled.empty()) filled = given;
    filled[row] = value;
  }
  if (!filled.empty()) columns.set(number_column(name, std::move(filled)));
}

Deferred<std::vector<SpacePoint>> positions_of(const StarColumns& columns) {
  return Deferred<std::vector<SpacePoint>>::by(
      [directions = columns.directions, dist = columns.find("dist")->numbers] {
        std::vector<SpacePoint> positions;
        positions.reserve(dist->size());
        for (std::size_t row = 0; row < dist->size(); ++row)
          positions.push_back(kOrigin + (*directions)[row] * (*dist)[row]);
        return positions;
      });
}

Deferred<std::vector<Vec3>> velocities_of(const StarColumns& columns) {
  const auto numbers = [&](const char* name) { return columns.find(name)->numbers; };
  return Deferred<std::vector<Vec3>>::by([directions = columns.directions, dist = numbers("dist"),
                                          pmra = numbers("pmra"), pmdec = numbers("pmdec"),
                                          rv = numbers("rv")] {
    std::vector<Vec3> velocities(dist->size());
    for (std::size_t row = 0; row < velocities.size(); ++row) {
      const double far = (*dist)[row], east = (*pmra)[row], north = (*pmdec)[row], away = (*rv)[row];
      if (!(far > 0) || (std::isnan(east) && std::isnan(north) && std::isnan(away))) continue;
      const Vec3 direction = (*directions)[row];
      velocities[row] = angular_motion(direction, east, north) * far +
                        direction * (or_zero(away) * kParsecsPerYearPerKmPerSecond);
    }
    return velocities;
  });
}

}  // namespace

SkyAxes sky_axes(Vec3 direction) {
  const double across = std::sqrt(direction.x * direction.x + direction.y * direction.y);
  const Vec3 east = across > 0 ? Vec3{-direction.y / across, direction.x / across, 0} : Vec3{0, 1, 0};
  return {east, cross(direction, east)};
}

Vec3 angular_motion(Vec3 direction, double pmra, double pmdec) {
  const SkyAxes axes = sky_axes(direction);
  return (axes.east * or_zero(pmra) + axes.north * or_zero(pmdec)) * kRadiansPerMas;
}

bool has_values(std::span<const double> values) {
  return std::ranges::any_of(values, [](double value) { return !std::isnan(value); });
}

void fill_parallax(StarColumns& columns) {
  const StarTable given(columns);
  fill_gaps(columns, "parallax",
            [dist = given.dist()](std::size_t row) { return dist[row] > 0 ? 1000 / dist[row] : kMissing; });
}

void fill_magnitudes(StarColumns& columns) {
  const StarTable given(columns);
  const std::span<const double> dist = given.dist();
  // A star at the origin is seen as the Sun is, from one astronomical unit.
  const auto modulus = [&](std::size_t row) {
    return distance_modulus(dist[row] == 0 ? 1 / kAuPerParsec : dist[row]);
  };
  fill_gaps(columns, "mag", [&, absmag = given.absmag()](std::size_t row) {
    return std::isnan(absmag[row]) ? kMissing : absmag[row] + modulus(row);
  });
  fill_gaps(columns, "absmag", [&, mag = given.mag()](std::size_t row) {
    return std::isnan(mag[row]) || (dist[row] == 0 && mag[row] > -20) ? kMissing : mag[row] - modulus(row);
  });
}

StarTable complete_table(StarColumns columns) {
  add_standard_columns(columns);
  fill_parallax(columns);
  fill_magnitudes(columns);
  return table_without_gaps(std::move(columns));
}

StarTable table_without_gaps(StarColumns columns) {
  add_standard_columns(columns);
  if (!columns.name_kinds) columns.name_kinds = share(std::vector<NameKind>(columns.size, NameKind::none));
  if (!columns.positions) columns.positions = positions_of(columns);
  const bool moves = std::ranges::any_of(std::array{"pmra", "pmdec", "rv"}, [&](const char* name) {
    const Deferred<std::vector<double>>& motions = columns.find(name)->numbers;
    return motions.is_deferred() || has_values(*motions);
  });
  columns.velocities = moves ? velocities_of(columns) : nullptr;
  return StarTable(std::move(columns));
}

}  // namespace stereoatlas
