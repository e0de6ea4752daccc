#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "layers/regions/hull.h"
#include "layers/routes/route_search.h"
#include "support/dice.h"

namespace stereoatlas {
namespace {

using CanJump = std::function<bool(std::size_t, std::size_t)>;

struct Trip {
  double way = 0;
  std::size_t jumps = 0;
  double longest = 0;
};

// Every way from the first point to the second that visits none twice.
void try_every_way(std::span<const SpacePoint> points, const CanJump& can_jump, std::size_t here,
                   unsigned visited, Trip so_far, std::vector<Trip>& trips) {
  if (here == 1) return trips.push_back(so_far);
  for (std::size_t next = 1; next < points.size(); ++next) {
    if ((visited >> next & 1) != 0 || !is_placed(points[next]) || !can_jump(here, next)) continue;
    const double leg = distance(points[here], points[next]).value;
    try_every_way(points, can_jump, next, visited | 1U << next,
                  {so_far.way + leg, so_far.jumps + 1, std::max(so_far.longest, leg)}, trips);
  }
}

std::vector<Trip> every_way(std::span<const SpacePoint> points, const CanJump& can_jump) {
  std::vector<Trip> trips;
  try_every_way(points, can_jump, 0, 0, {}, trips);
  return trips;
}

// The first two are far apart, one has no place, and two are twins.
std::vector<SpacePoint> islands(int seed, std::size_t count) {
  test::Dice dice(seed);
  std::vector<SpacePoint> points{{-3, 0, 0}, {3, 0, 0}, kNowhere};
  while (points.size() < count - 1) points.push_back(dice.in_ball(3));
  points.push_back(points.back());
  return points;
}

void expect_the_best(const std::optional<Legs>& legs, const std::vector<Trip>& trips, RouteCost cost,
                     const CanJump& can_jump) {
  ASSERT_EQ(legs.has_value(), !trips.empty());
  if (!legs) return;
  const Trip best = std::ranges::min(trips, {}, [&](const Trip& trip) {
    return std::tuple(cost == RouteCost::jumps ? trip.jumps : 0, trip.way, trip.jumps);
  });
  EXPECT_NEAR(length_of(*legs).value, best.way, 1e-9);
  EXPECT_EQ(legs->size(), best.jumps);
  std::size_t here = 0;
  for (const Link& leg : *legs) {
    EXPECT_EQ(leg.from, here);
    EXPECT_TRUE(can_jump(leg.from, leg.to));
    here = leg.to;
  }
  EXPECT_EQ(here, 1U);
}

TEST(Routes, UnderAJumpLimitEqualBruteForce) {
  int found = 0;
  for (int seed = 0; seed < 60; ++seed) {
    const auto points = islands(seed, 11);
    const Parsecs limit(2.2 + seed % 4 * 0.3);
    const CanJump can_jump = [&](std::size_t a, std::size_t b) {
      return distance(points[a], points[b]) <= limit;
    };
    const std::vector<Trip> trips = every_way(points, can_jump);
    found += trips.empty() ? 0 : 1;
    for (const RouteCost cost : {RouteCost::distance, RouteCost::jumps})
      expect_the_best(find_route(points, 0, 1, limit, cost), trips, cost, can_jump);
  }
  EXPECT_TRUE(found > 15 && found < 55) << found;
}

TEST(Routes, AlongANetworkEqualBruteForce) {
  int differing = 0;
  for (int seed = 0; seed < 60; ++seed) {
    const auto points = islands(seed, 11);
    test::Dice dice(seed);
    std::vector<Link> network;
    std::set<std::pair<std::size_t, std::size_t>> linked;
    for (int i = 0; i < 24; ++i) {
      const auto a = static_cast<std::uint32_t>(dice.below(11));
      const auto b = static_cast<std::uint32_t>(dice.below(11));
      if (a + b > 1 && a != b && linked.insert(std::minmax(a, b)).second) network.push_back({a, b});
    }
    const CanJump can_jump = [&](std::size_t a, std::size_t b) { return linked.contains(std::minmax(a, b)); };
    const std::vector<Trip> trips = every_way(points, can_jump);
    const auto shortest = find_route(points, 0, 1, network, RouteCost::distance);
    const auto fewest = find_route(points, 0, 1, network, RouteCost::jumps);
    expect_the_best(shortest, trips, RouteCost::distance, can_jump);
    expect_the_best(fewest, trips, RouteCost::jumps, can_jump);
    differing += shortest != fewest ? 1 : 0;
  }
  EXPECT_GT(differing, 0);
}

TEST(Routes, TheWidestGapIsTheLeastJumpThatGivesOne) {
  for (int seed = 0; seed < 30; ++seed) {
    const auto points = islands(seed, 9);
    const Parsecs gap = widest_gap(points, 0, 1).length;
    const auto trips = every_way(points, [](std::size_t, std::size_t) { return true; });
    EXPECT_NEAR(gap.value, std::ranges::min(trips, {}, &Trip::longest).longest, 1e-12);
    EXPECT_TRUE(find_route(points, 0, 1, gap, RouteCost::distance));
    EXPECT_FALSE(find_route(points, 0, 1, gap * 0.999999, RouteCost::distance));
  }
}

Vec3 outward_of(const HullFace& face) { return unit(cross(face[1] - face[0], face[2] - face[1])); }

TEST(Hull, HasEveryTriangleWithAllPointsBehindItAndNoOther) {
  for (int seed = 0; seed < 10; ++seed) {
    test::Dice dice(seed);
    std::vector<SpacePoint> points(4 + 2 * seed);
    for (SpacePoint& point : points) point = dice.in_ball(2) + Vec3{400, 0, 0};
    const auto is_outermost = [&](const HullFace& face) {
      return std::ranges::all_of(
          points, [&](SpacePoint point) { return dot(point - face[0], outward_of(face)) < 1e-9; });
    };
    std::size_t expected = 0;
    for (std::size_t a = 0; a < points.size(); ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        for (std::size_t c = 0; c < a; ++c)
          expected += b != c && is_outermost({points[a], points[b], points[c]}) ? 1 : 0;
      }
    }
    const std::vector<HullFace> faces = convex_hull(points);
    EXPECT_EQ(faces.size(), expected);
    EXPECT_TRUE(std::ranges::all_of(faces, is_outermost));
  }
}

TEST(Hull, MergesAPlanesFacesAndSurvivesFlatSets) {
  std::vector<SpacePoint> points{{0, 0, 0}, {0.5, 0, 0}, {1, 0, 0}};
  EXPECT_TRUE(convex_hull(points).empty());
  points.insert(points.end(), {{0, 1, 0}, {1, 1, 0}, {1, 1, 0}});
  const std::vector<HullFace> square = convex_hull(points);
  ASSERT_EQ(square.size(), 2U);
  EXPECT_NEAR(dot(outward_of(square[0]), outward_of(square[1])), -1, 1e-12);
  points.insert(points.end(), {{0, 0, 1}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}});
  const std::vector<HullFace> cube = convex_hull(points);
  EXPECT_EQ(cube.size(), 6U);
  for (const HullFace& face : cube) EXPECT_EQ(face.size(), 4U);
}

}  // namespace
}  // namespace stereoatlas
