#include "layers/routes/routes.h"

#include <fmt/format.h>

#include "core/text/text.h"
#include "filter/expression.h"
#include "layers/routes/route_search.h"

namespace stereoatlas {
namespace {

std::string star_name(const Scene& scene, StarIndex star) { return scene.name_of(star); }

// True places, which a sky chart's or a warped scene's points are not. A star that is no stop has none.
std::vector<SpacePoint> possible_stops(const Scene& scene, const RouteOptions& options,
                                       const std::vector<StarIndex>& waypoints) {
  const auto positions = scene.source.stars.positions();
  std::vector<SpacePoint> points(scene.rows.size(), kNowhere);
  for (const Row row :
       options.where ? Expression(*options.where, scene.source).filter(scene.rows) : scene.rows)
    points[scene.index_of(row)] = positions[row];
  for (const StarIndex star : waypoints) points[star] = positions[scene.rows[star]];
  return points;
}

// Rounded up, so that the figure works when it is typed in.
std::string jump_text(Parsecs jump, const DistanceUnit& unit) {
  const double amount = jump / unit.size;
  const double step = std::pow(10, std::floor(std::log10(amount)) - 2);
  return short_number(std::ceil(amount / step * (1 - 1e-13)) * step) + unit.symbol;
}

[[noreturn]] void refuse_route(const Scene& scene, const RouteOptions& options, const DistanceUnit& unit,
                               std::span<const SpacePoint> points, const std::vector<StarIndex>& waypoints,
                               std::size_t failed) {
  Link gap;
  for (std::size_t i = failed; i < waypoints.size(); ++i)
    gap = std::max(gap, widest_gap(points, waypoints[i - 1], waypoints[i]),
                   [](const Link& a, const Link& b) { return a.length < b.length; });
  throw Error(options.location,
              fmt::format("there is no route from {} to {} {}", star_name(scene, waypoints[failed - 1]),
                          star_name(scene, waypoints[failed]),
                          options.max_jump ? "in jumps of at most " + unit.format(*options.max_jump, 4)
                                           : "along the plate's links"),
              fmt::format("The least jump that gives a route is {}, to cross from {} to {}.{}",
                          gap.length > Parsecs() ? jump_text(gap.length, unit) : "0",
                          star_name(scene, gap.from), star_name(scene, gap.to),
                          options.max_jump ? "" : " With 'max_jump', a route leaves the links."));
}

}  // namespace

StarIndex placed_star(const Scene& scene, const Located<std::string>& name) {
  const FoundStar found = scene.source.find(name.value, name.location);
  if (found.table != &scene.source.stars) {
    throw Error(name.location, fmt::format("'{}' is not in the chosen catalogs", name.value),
                "The built-in catalog has it: add 'standard' to them.");
  }
  if (!is_placed(found.table->positions()[found.row])) {
    throw Error(name.location, fmt::format("the distance of '{}' is unknown", name.value),
                "Name another star, or add a catalog that gives its distance.");
  }
  const StarIndex star = scene.index_of(found.row);
  if (star == kNoStar) {
    throw Error(name.location, fmt::format("'{}' is not among the plate's stars", name.value),
                "Widen 'stars' until it is selected.");
  }
  return star;
}

Route plan_route(const Scene& scene, const RouteOptions& options, const DistanceUnit& unit) {
  std::vector<StarIndex> waypoints{placed_star(scene, options.from)};
  for (const auto& name : options.via) waypoints.push_back(placed_star(scene, name));
  waypoints.push_back(placed_star(scene, options.to));
  const std::vector<SpacePoint> points = possible_stops(scene, options, waypoints);

  Route route{.name = options.name, .color = options.look.color, .dashed = options.look.dashed};
  if (route.name.empty())
    route.name = scene.language().say(
        "{start} to {end}", {star_name(scene, waypoints.front()), star_name(scene, waypoints.back())});
  for (std::size_t i = 1; i < waypoints.size(); ++i) {
    const std::optional<Legs> legs =
        options.max_jump || scene.links.empty()
            ? find_route(points, waypoints[i - 1], waypoints[i],
                         options.max_jump.value_or(Parsecs(kInfinity)), options.minimize)
            : find_route(points, waypoints[i - 1], waypoints[i], scene.links, options.minimize);
    if (!legs) refuse_route(scene, options, unit, points, waypoints, i);
    route.legs.insert(route.legs.end(), legs->begin(), legs->end());
  }
  return route;
}

}  // namespace stereoatlas
