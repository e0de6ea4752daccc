#include "layers/routes/route_search.h"

#include <queue>

#include "layers/links/links.h"
#include "layers/links/neighbors.h"

namespace stereoatlas {
namespace {

using Stop = std::uint32_t;
using StopVisitor = std::function<void(Stop)>;
// Offers each stop that is one jump from the given one.
using Jumps = std::function<void(Stop, const StopVisitor&)>;

// A* search. `longest` bounds a jump, and so gives the fewest jumps that can remain.
std::optional<Legs> search(std::span<const SpacePoint> points, Stop from, Stop to, const Jumps& jumps,
                           Parsecs longest, RouteCost cost) {
  using Price = std::pair<double, double>;  // what is minimized, and what breaks a tie
  const auto plus = [&](Price price, double count, Parsecs way) {
    return cost == RouteCost::jumps ? Price{price.first + count, price.second + way.value}
                                    : Price{price.first + way.value, price.second + count};
  };
  std::vector<Price> best(points.size(), {kInfinity, kInfinity});
  std::vector<Stop> before(points.size());
  std::vector<bool> settled(points.size());
  std::priority_queue<std::pair<Price, Stop>, std::vector<std::pair<Price, Stop>>, std::greater<>> open;
  best[from] = {0, 0};
  open.push({{0, 0}, from});
  while (!open.empty() && open.top().second != to) {
    const Stop here = open.top().second;
    open.pop();
    if (settled[here]) continue;
    settled[here] = true;
    jumps(here, [&](Stop next) {
      if (settled[next] || !is_placed(points[next])) return;
      const Price price = plus(best[here], 1, distance(points[here], points[next]));
      if (price >= best[next]) return;
      best[next] = price;
      before[next] = here;
      const Parsecs left = distance(points[next], points[to]);
      const double fewest = left > Parsecs() ? std::ceil(left / longest * (1 - 1e-9)) : 0;
      open.emplace(plus(price, fewest, left), next);
    });
  }
  if (open.empty()) return std::nullopt;
  Legs legs;
  for (Stop stop = to; stop != from; stop = before[stop])
    legs.push_back({before[stop], stop, distance(points[before[stop]], points[stop])});
  std::ranges::reverse(legs);
  return legs;
}

}  // namespace

std::optional<Legs> find_route(std::span<const SpacePoint> points, Stop from, Stop to, Parsecs max_jump,
                               RouteCost cost) {
  // Neighbors are found as the search comes to each star, so no list of all possible jumps is ever made.
  const Neighbors neighbors(points);
  const auto& places = neighbors.places();
  const double limit = squared_limit(max_jump);
  const Jumps jumps = [&](Stop here, const StopVisitor& visit) {
    const auto own = static_cast<Neighbors::Index>(std::ranges::lower_bound(places, here) - places.begin());
    neighbors.around(own, limit, [&](Neighbors::Index other, double) { visit(places[other]); });
  };
  return search(points, from, to, jumps, max_jump, cost);
}

std::optional<Legs> find_route(std::span<const SpacePoint> points, Stop from, Stop to,
                               std::span<const Link> network, RouteCost cost) {
  std::vector<std::vector<Stop>> linked(points.size());
  for (const Link& link : network) {
    linked[link.from].push_back(link.to);
    linked[link.to].push_back(link.from);
  }
  const Jumps jumps = [&](Stop here, const StopVisitor& visit) {
    for (const Stop other : linked[here]) visit(other);
  };
  return search(points, from, to, jumps, Parsecs(kInfinity), cost);
}

Link widest_gap(std::span<const SpacePoint> points, Stop from, Stop to) {
  // Of all ways, the one along a minimum spanning tree has the shortest longest jump.
  const Legs legs =
      find_route(points, from, to, find_links(points, {.tree = true}), RouteCost::distance).value_or(Legs{});
  return legs.empty() ? Link{from, to} : std::ranges::max(legs, {}, &Link::length);
}

Parsecs length_of(std::span<const Link> legs) {
  Parsecs total;
  for (const Link& leg : legs) total += leg.length;
  return total;
}

}  // namespace stereoatlas
