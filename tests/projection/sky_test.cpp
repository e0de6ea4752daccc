#include <gtest/gtest.h>

#include "projection/curve.h"
#include "projection/sky_panels.h"
#include "support/dice.h"
#include "support/errors.h"
#include "support/paths.h"
#include "support/reference.h"

namespace stereoatlas {
namespace {

using Polyline = std::vector<PaperPoint>;

const Window kSkyFrame = Window::rectangle(Rect::around({}, {200, 200}));

SkyChart chart_of(std::string_view projection, LonLat center, SkyOptions options = {}) {
  options.projection.value = projection;
  return sky_panels(options, {.center = center}, kSkyFrame, {}).front();
}

SpacePoint on_sky(Vec3 direction) { return kOrigin + direction * 1e9; }
SpacePoint on_sky(double lon, double lat) { return on_sky(direction_of({degrees(lon), degrees(lat)})); }

std::vector<Polyline> follow(const SkyChart& chart, const std::vector<SpacePoint>& points) {
  std::vector<Polyline> lines;
  CurveFollower(chart, chart.window.box()).follow(points, [&](std::span<const SpacePoint> run) {
    Polyline& line = lines.emplace_back();
    for (const SpacePoint point : run) line.push_back(chart.project(point).point);
  });
  return lines;
}

double distance_to(PaperPoint point, const std::vector<Polyline>& lines) {
  double least = kInfinity;
  for (const Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      const Vec2 along = line[i] - line[i - 1];
      const double share =
          std::clamp(dot(point - line[i - 1], along) / (dot(along, along) + 1e-30), 0.0, 1.0);
      least = std::min(least, length(point - lerp(line[i - 1], line[i], share)));
    }
  }
  return least;
}

TEST(SkyMaps, MatchTheReferenceValues) {
  const auto rows = test::read_reference(test::source_path("tests/reference/projections.csv"));
  ASSERT_EQ(rows.size(), 675U);
  for (const auto& row : rows) {
    const Rotation turn = centered_on({degrees(row.number("center_lon")), degrees(row.number("center_lat"))});
    const Vec2 point =
        find_sky_map(row.text("projection"))
            ->forward(turn * direction_of({degrees(row.number("lon")), degrees(row.number("lat"))}));
    EXPECT_LT(length(point - Vec2{row.number("x"), row.number("y")}), 1e-8)
        << row.text("projection") << " " << row.text("lon") << " " << row.text("lat");
  }
}

TEST(SkyMaps, InvertEverywhereUpToThePoles) {
  test::Dice dice(1);
  ASSERT_EQ(sky_maps().size(), 11U);
  for (const SkyMap* map : sky_maps()) {
    for (int i = 0; i < 500; ++i) {
      const Vec3 direction = i % 10 == 0 ? direction_of({dice.angle(), degrees(i % 20 == 0 ? 89.999 : -89.9)})
                                         : dice.direction();
      if (map->family == MapFamily::azimuthal &&
          angle_between(direction, {1, 0, 0}) > map->limit - degrees(1))
        continue;
      EXPECT_LT(length(map->inverse(map->forward(direction)) - direction), 1e-8) << map->name;
    }
  }
}

// Both ways round: all of the true arc is near the drawn line, and all of the drawn line is on the true arc.
// A line across the seam would fail the second.
TEST(SkyCurves, FollowTheTrueArcAcrossSeamsPolesAndHorizons) {
  test::Dice dice(2);
  for (const SkyMap* map : sky_maps()) {
    for (int trial = 0; trial < 30; ++trial) {
      const SkyChart chart = chart_of(map->name, lon_lat_of(dice.direction()), {.roll = dice.angle()});
      const Vec3 from = dice.direction();
      // Every third arc passes close by the map's own pole.
      const Vec3 to = trial % 3 == 0 ? unit(chart.map_from_space.z * 2 + dice.direction() * 0.01 - from * 0.5)
                                     : dice.direction();
      const auto lines = follow(chart, {on_sky(from), on_sky(to)});
      for (int step = 1; step < 100; ++step) {
        const SpacePoint point = lerp(on_sky(from), on_sky(to), step / 100.0);
        if (!chart.sees(point) || chart.window.inset(chart.project(point).point) < 0.1) continue;
        ASSERT_LT(distance_to(chart.project(point).point, lines), 0.02) << map->name << " " << trial;
      }
      for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
          const PaperPoint middle = lerp(line[i - 1], line[i], 0.5);
          if (chart.window.inset(middle) < 2) continue;
          ASSERT_LT(std::abs(dot(chart.direction_at(middle), unit(cross(from, to)))), 0.003)
              << map->name << " " << trial;
          ASSERT_LE(length(line[i] - line[i - 1]), 20) << map->name;
        }
      }
    }
  }
}

TEST(SkyCurves, AreCutInTwoAtTheSeam) {
  for (const SkyMap* map : sky_maps()) {
    if (map->family == MapFamily::azimuthal) continue;
    const SkyChart chart = chart_of(map->name, {degrees(180), {}});
    const auto lines = follow(chart, {on_sky(350, 20), on_sky(10, 25)});
    ASSERT_EQ(lines.size(), 2U) << map->name;
    EXPECT_NEAR(lines[0].back().x, -lines[1].front().x, 1e-4);
    EXPECT_NEAR(chart.window.inset(lines[0].back()), 0, 1e-3) << map->name;
  }
}

TEST(SkyCurves, MeridiansMeetAtThePole) {
  for (const SkyMap* map : sky_maps()) {
    const SkyChart chart = chart_of(map->name, {degrees(40), degrees(70)});
    const PaperPoint pole = chart.project(on_sky({0, 0, 1})).point;
    for (int lon = 0; lon < 360; lon += 30) {
      EXPECT_LT(length(follow(chart, {on_sky(lon, 70), on_sky(lon, 90)}).back().back() - pole), 1e-6)
          << map->name;
    }
  }
}

TEST(SkyCharts, AWindowFrom23hTo1hShowsThoseTwoHoursWithEastOnTheLeft) {
  const SkyChart chart = chart_of(
      "equirectangular", {}, {.lon = {{degrees(345), degrees(15)}}, .lat = {{degrees(-10), degrees(10)}}});
  EXPECT_NEAR(chart.project(on_sky(15, 0)).point.x, -100, 1e-3);
  EXPECT_NEAR(chart.project(on_sky(345, 0)).point.x, 100, 1e-3);
  EXPECT_NEAR(chart.window.box().height(), 200.0 * 20 / 30, 1e-3);
  EXPECT_GT(chart_of("hammer", {}, {.east = EastSide::right}).project(on_sky(15, 0)).point.x, 0);
}

TEST(SkyCharts, EachDirectionIsOnOneFaceOfACubeAndInOneHemisphere) {
  test::Dice dice(3);
  for (const auto& panels : {sky_panels({.projection = {"cube_map"}}, {}, kSkyFrame, {}),
                             sky_panels({}, {.both_poles = true}, kSkyFrame, {})}) {
    for (int i = 0; i < 500; ++i) {
      const SpacePoint point = on_sky(dice.direction());
      EXPECT_EQ(std::ranges::count_if(panels,
                                      [&](const SkyChart& chart) {
                                        return chart.sees(point) &&
                                               chart.window.inset(chart.project(point).point) >= 0;
                                      }),
                1);
    }
  }
}

TEST(SkyCharts, RefuseWhatAProjectionCannotReach) {
  const SkyOptions to_ninety{.radius = Located<Angle>{degrees(90)}};
  EXPECT_TRUE(test::fails_with([&] { chart_of("gnomonic", {}, to_ninety); }, {"gnomonic", "below 90°"}));
  EXPECT_TRUE(test::fails_with([&] { chart_of("mercator", {}, to_ninety); }, {"mercator", "below 90°"}));
  EXPECT_TRUE(test::fails_with(
      [&] {
        chart_of("mercator", {}, {.lat = {{degrees(0), degrees(90)}}});
      },
      {"below 90°"}));
  EXPECT_TRUE(test::fails_with([&] { chart_of("molweide", {}); }, {"mollweide"}));
}

TEST(DepthScales, AreNotFlattenedByOneVeryNearStar) {
  std::vector<double> distances{0.001};
  for (int i = 0; i < 100; ++i) distances.push_back(10 + i);
  for (const DepthLaw law : {DepthLaw::parallax, DepthLaw::log, DepthLaw::linear}) {
    const DepthScale scale = fit_depth_scale(law, distances);
    EXPECT_EQ(scale.nearest, 11_pc);
    EXPECT_EQ(scale.nearness_at(0.001_pc), 1);
    EXPECT_NEAR(scale.distance_at(scale.nearness_at(40_pc)).value, 40, 1e-9);
  }
  EXPECT_NEAR((DepthScale{DepthLaw::log, 1_pc, 100_pc}.nearness_at(10_pc)), 0.5, 1e-12);
  EXPECT_NEAR((DepthScale{DepthLaw::linear, 1_pc, 3_pc}.nearness_at(2_pc)), 0.5, 1e-12);
  EXPECT_NEAR((DepthScale{DepthLaw::parallax, 1_pc, 3_pc}.nearness_at(1.5_pc)), 0.5, 1e-12);
}

}  // namespace
}  // namespace stereoatlas
