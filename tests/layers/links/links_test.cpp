#include "layers/links/links.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "layers/guides/sky/graticule.h"
#include "support/dice.h"
#include "support/errors.h"

namespace stereoatlas {
namespace {

using Pairs = std::set<std::pair<std::size_t, std::size_t>>;

// Every fifth point repeats an earlier one.
std::vector<SpacePoint> cloud_with_twins(int seed, int fewest = 2) {
  test::Dice dice(seed);
  std::vector<SpacePoint> points(fewest + dice.below(120));
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = i % 5 == 4 ? points[dice.below(4)] : dice.in_ball(5);
  return points;
}

Pairs pairs_of(const std::vector<Link>& links) {
  Pairs pairs;
  for (const Link& link : links)
    EXPECT_TRUE(pairs.emplace(link.from, link.to).second) << "a pair is listed twice";
  return pairs;
}

TEST(Links, WithinADistanceEqualBruteForce) {
  for (int seed = 0; seed < 20; ++seed) {
    // Many points are searched in another way than few.
    const auto points = cloud_with_twins(seed, seed == 0 ? 2100 : 2);
    Pairs expected;
    for (std::size_t b = 0; b < points.size(); ++b) {
      for (std::size_t a = 0; a < b; ++a) {
        if (distance(points[a], points[b]) <= 2_pc) expected.emplace(a, b);
      }
    }
    EXPECT_EQ(pairs_of(find_links(points, {.within = 2_pc})), expected);
  }
}

TEST(Links, ComeInTheSameOrderWhenStreamed) {
  test::Dice dice(3);
  std::vector<SpacePoint> points(900);
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = i % 7 == 0 ? kNowhere : dice.in_ball(8);
  std::vector<Link> streamed;
  stream_links(points, {.within = 2_pc}, [&](std::span<const Link> links) {
    streamed.insert(streamed.end(), links.begin(), links.end());
  });
  EXPECT_GT(streamed.size(), 1000);
  EXPECT_TRUE(std::ranges::equal(streamed, find_links(points, {.within = 2_pc}), [](Link a, Link b) {
    return a.from == b.from && a.to == b.to && a.length == b.length;
  }));
}

TEST(Links, ToTheNearestEqualBruteForce) {
  for (int seed = 0; seed < 20; ++seed) {
    const auto points = cloud_with_twins(seed);
    const int count = 1 + seed % 4;
    const Parsecs limit(seed % 2 == 0 ? 1.5 : 100);
    Pairs expected;
    for (std::size_t a = 0; a < points.size(); ++a) {
      std::set<std::pair<Parsecs, std::size_t>> others;
      for (std::size_t b = 0; b < points.size(); ++b) {
        if (a != b && distance(points[a], points[b]) <= limit)
          others.emplace(distance(points[a], points[b]), b);
      }
      for (int i = 0; i < count && !others.empty(); ++i)
        expected.emplace(std::minmax(a, others.extract(others.begin()).value().second));
    }
    EXPECT_EQ(pairs_of(find_links(points, {.within = limit, .nearest = count})), expected);
  }
}

TEST(Links, TheTreeIsAsShortAsPrimsAndJoinsAll) {
  for (int seed = 0; seed < 20; ++seed) {
    const auto points = cloud_with_twins(seed);
    std::vector<double> reach(points.size(), kInfinity);
    std::set<std::size_t> outside;
    for (std::size_t i = 1; i < points.size(); ++i) outside.insert(i);
    double shortest = 0;
    for (std::size_t last = 0; !outside.empty(); outside.erase(last)) {
      for (const std::size_t i : outside)
        reach[i] = std::min(reach[i], distance(points[i], points[last]).value);
      last = *std::ranges::min_element(outside, {}, [&](std::size_t i) { return reach[i]; });
      shortest += reach[last];
    }

    const std::vector<Link> links = find_links(points, {.tree = true});
    ASSERT_EQ(links.size(), points.size() - 1);
    std::set<std::size_t> joined{0};
    double total = 0;
    for (const Link& each : links) {
      total += each.length.value;
      for (const Link& link : links) {
        if (joined.contains(link.from) || joined.contains(link.to)) joined.insert({link.from, link.to});
      }
    }
    EXPECT_NEAR(total, shortest, 1e-9);
    EXPECT_EQ(joined.size(), points.size());
  }
}

TEST(Links, SkipStarsWithNoPlace) {
  const std::vector<SpacePoint> points{kNowhere, {0, 0, 0}, kNowhere, {2, 0, 0}};
  EXPECT_EQ(find_links(points, {.within = 2_pc}), (std::vector<Link>{{1, 3, 2_pc}}));
}

TEST(Links, RefuseMillionsWithTheEstimate) {
  test::Dice dice(6);
  std::vector<SpacePoint> points(10'000);
  for (SpacePoint& point : points) point = dice.in_ball(1);
  EXPECT_TRUE(test::fails_with([&] { find_links(points, {.within = 5_pc}); }, {"about 50 million links"}));
}

TEST(Coordinates, AreWrittenAsAstronomersWriteThem) {
  EXPECT_EQ(longitude_text(degrees(-7.5), Frame::equatorial), "23ʰ30ᵐ");
  EXPECT_EQ(longitude_text(degrees(360), Frame::galactic), "0°");
  EXPECT_EQ(latitude_text(degrees(-0.5)), "−0°30′");
  EXPECT_EQ(latitude_text(degrees(20)), "+20°");
}

}  // namespace
}  // namespace stereoatlas
