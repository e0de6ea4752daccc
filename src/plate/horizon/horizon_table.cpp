#include "plate/horizon/horizon_table.h"

#include <type_traits>
#include <vector>

#include "table/motion.h"

namespace stereoatlas {
namespace {

double planet_number(std::string_view column, const PlanetPlace& planet, const SeenSky& sky) {
  if (column == "dist") return planet.distance.value;
  if (column == "mag") return std::round(planet.magnitude * 10) / 10;
  if (column == "alt") return in_degrees(alt_az_of(sky.seen(planet.direction)).alt);
  return column == "az" ? in_degrees(alt_az_of(sky.seen(planet.direction)).az) : kMissing;
}

}  // namespace

StarTable with_alt_az(const StarTable& stars, const SeenSky& sky, bool moves) {
  const StarTable now = moves ? at_epoch(stars, sky.local.julian_year()) : stars;
  const std::span<const Vec3> directions = now.directions();
  std::vector<double> alt(stars.size(), kMissing), az(stars.size(), kMissing);
  for (std::size_t row = 0; row < directions.size(); ++row) {
    if (directions[row] == Vec3{}) continue;
    const AltAz at = alt_az_of(sky.seen(directions[row]));
    alt[row] = in_degrees(at.alt);
    az[row] = in_degrees(at.az);
  }
  StarColumns columns = stars.columns();
  columns.set(number_column("alt", std::move(alt)));
  columns.set(number_column("az", std::move(az)));
  return StarTable(std::move(columns));
}

StarTable with_planets(const StarTable& stars, const SeenSky& sky) {
  std::vector<PlanetPlace> planets;
  planets.reserve(kPlanets.size());
  for (const PlanetRow& row : kPlanets) planets.push_back(planet_place(row.value, sky.local));
  StarColumns columns = stars.columns();
  columns.size += planets.size();
  const auto extend = [&]<class Values>(Deferred<Values>& values, const auto& value_of) {
    std::vector<decltype(value_of(planets[0]))> added(planets.size());
    std::ranges::transform(planets, added.begin(), value_of);
    values = Deferred<Values>::by([given = values, added, size = stars.size()] {
      Values longer = given ? *given : Values(size);
      for (const auto& value : added) longer.push_back(value);
      return longer;
    });
  };
  extend(columns.positions,
         [](const PlanetPlace& planet) { return kOrigin + planet.direction * planet.distance.value; });
  extend(columns.directions, [](const PlanetPlace& planet) { return planet.direction; });
  extend(columns.velocities, [](const PlanetPlace& /*planet*/) { return Vec3{}; });
  extend(columns.name_kinds, [](const PlanetPlace& /*planet*/) { return NameKind::proper; });
  for (Column& column : columns.named) {
    if (column.numbers)
      extend(column.numbers,
             [&](const PlanetPlace& planet) { return planet_number(column.name, planet, sky); });
    if (!column.texts) continue;
    extend(column.texts, [&](const PlanetPlace& planet) {
      return column.name == "name" ? std::string(name_of(planet.planet))
                                   : exact_text(planet_number(column.name, planet, sky));
    });
  }
  return StarTable(std::move(columns));
}

}  // namespace stereoatlas
