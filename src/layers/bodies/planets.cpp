#include "layers/bodies/planet_symbols.h"
#include "layers/layers.h"
#include "plate/plate_scene.h"

namespace stereoatlas {
namespace {

double planet_number(std::string_view column, const PlanetPlace& planet, const SeenSky& sky) {
  if (column == "dist") return planet.distance.value;
  if (column == "mag") return std::round(planet.magnitude * 10) / 10;
  if (column == "alt") return in_degrees(alt_az_of(sky.seen(planet.direction)).alt);
  return column == "az" ? in_degrees(alt_az_of(sky.seen(planet.direction)).az) : kMissing;
}

// Adds a row for each of kPlanets, to a table that has `alt` and `az`.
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

// The Sun, the Moon and the planets above a site's horizon. They are rows, so that a job can name, style and
// list them as it does stars.
class Planets final : public PlateLayer {
  static bool is_on(const PlateOptions& plate) { return plate.horizon && plate.horizon->planets; }

  static PlanetPlace place_of(const PlateScene& plate, StarIndex star) {
    return planet_place(kPlanets.at(plate.scene.rows[star] - plate.scene.source.first_added).value,
                        plate.site->local);
  }

  std::vector<Row> bring_rows(StarSource& source, const PlateOptions& plate,
                              const Constellations& /*constellations*/) const override {
    if (!is_on(plate)) return {};
    source.first_added = static_cast<Row>(source.stars.size());
    source.stars = with_planets(source.stars, SeenSky(*plate.horizon));
    std::vector<Row> risen;
    for (Row row = source.first_added; row < source.stars.size(); ++row) {
      if (source.stars.numbers("alt")[row] >= 0) risen.push_back(row);
    }
    return risen;
  }

  void add_to_scene(PlateScene& plate) const override {
    if (!is_on(*plate.options)) return;
    const Scene& scene = plate.scene;
    if (scene.catalog_size() == 0)
      plate.warnings.push_back(
          {plate.options->stars.location,
           "no star is selected, so the chart has only the Sun, the Moon and the planets",
           "Loosen the conditions under 'stars'."});
    for (StarIndex star = scene.catalog_size(); star < scene.rows.size(); ++star) {
      // Those that need binoculars come after the brightest stars, and the others before all.
      const double magnitude = plate.magnitudes()[scene.rows[star]];
      plate.prominent[star] = magnitude > 5 ? -0.9 : 10 - magnitude;
    }
  }

  void style_points(ShownPoints& points, const PlateScene& plate, const Medium& medium) const override {
    const Scene& scene = plate.scene;
    for (StarIndex star = scene.catalog_size(); is_on(*plate.options) && star < scene.rows.size(); ++star) {
      const PlanetPlace planet = place_of(plate, star);
      points.symbols.of_star[star] = planet_symbol(planet, medium.symbol_size(), medium.palette);
      if (planet.planet != Planet::moon) continue;
      // Its lit side faces along the great circle to the Sun.
      const Vec3 sun = planet_place(Planet::sun, plate.site->local).direction;
      points.symbols.headings[star] = frame_from_icrs(scene.source.frame) *
                                      unit(sun - planet.direction * dot(sun, planet.direction)) *
                                      (1e-5 * length(scene.points[star] - kOrigin));
    }
  }
};

}  // namespace

std::shared_ptr<PlateLayer> planets_layer() { return std::make_shared<Planets>(); }

}  // namespace stereoatlas
