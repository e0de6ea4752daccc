#include <gtest/gtest.h>

#include "projection/aim.h"
#include "support/dice.h"
#include "support/errors.h"

namespace stereoatlas {
namespace {

const Subject kNothingToFrame{.frame = {100, 100}, .room = {90, 90}};

void expect_same(Vec3 actual, Vec3 expected) { EXPECT_LT(length(actual - expected), 1e-9); }

TEST(Cameras, OrbitIsDefinedAtThePolesToo) {
  for (const double elevation : {-90.0, -20.0, 35.0, 90.0}) {
    const Angle theta = degrees(70);
    const Angle phi = degrees(90 - elevation);
    const Camera camera =
        aim_camera({.fov = degrees(40), .orbit = Orbit{theta, degrees(elevation), 3_pc}}, kNothingToFrame);
    expect_same(camera.from - kOrigin, Vec3{sin(phi) * cos(theta), sin(phi) * sin(theta), cos(phi)} * 3);
    expect_same(camera.up, {-cos(theta) * cos(phi), -sin(theta) * cos(phi), sin(phi)});
  }
}

TEST(Cameras, EulerAnglesTurnClockwiseAndKeepTheAxesSquare) {
  expect_same(aim_camera({.euler = EulerAngles{.direction = degrees(90)}}, kNothingToFrame).forward,
              {1, 0, 0});
  expect_same(aim_camera({.euler = EulerAngles{.pitch = degrees(90)}}, kNothingToFrame).forward, {0, 0, -1});
  expect_same(aim_camera({.euler = EulerAngles{.roll = degrees(90)}}, kNothingToFrame).up, {-1, 0, 0});
  test::Dice dice(4);
  for (int i = 0; i < 100; ++i) {
    const Angle pitch = i % 5 == 0 ? degrees(i % 2 == 0 ? 90 : -90) : dice.angle();
    const Camera camera =
        aim_camera({.euler = EulerAngles{dice.angle(), pitch, dice.angle()}}, kNothingToFrame);
    EXPECT_NEAR(camera.forward.z, -sin(pitch), 1e-9);
    expect_same(cross(camera.forward, camera.up), camera.right);
  }
}

TEST(Cameras, RotateTurnsTheSceneAboutZThenXThenY) {
  const Camera camera =
      aim_camera({.rotate = SceneTurn{degrees(90), degrees(90), degrees(90)}}, kNothingToFrame);
  // +x goes to +y, then to +z, then back to +x, which is to the right. +y goes to −x, stays, and goes to +z.
  expect_same(camera.right, {1, 0, 0});
  expect_same(camera.forward, {0, -1, 0});
}

TEST(Cameras, ObliqueViewsKeepTheFrontTrueAndDrawDepthAtAnAngle) {
  for (const auto& [kind, share] : {std::pair(CameraKind::cavalier, 1.0), std::pair(CameraKind::cabinet, 0.5),
                                    std::pair(CameraKind::orthographic, 0.0)}) {
    const Camera camera =
        aim_camera({.orbit = Orbit{degrees(-90), {}}, .projection = kind, .oblique_angle = degrees(30)},
                   kNothingToFrame);
    const Vec2 seen = (camera.project({2, 4, 3}).point - PaperPoint{}) / camera.scale();
    EXPECT_NEAR(seen.x, 2 + 4 * share * std::sqrt(3) / 2, 1e-9);
    EXPECT_NEAR(seen.y, 3 + 4 * share / 2, 1e-9);
  }
}

TEST(Cameras, FrameAnySceneTightly) {
  test::Dice dice(5);
  for (int trial = 0; trial < 40; ++trial) {
    std::vector<SpacePoint> points(30);
    for (SpacePoint& point : points) point = dice.in_ball(std::pow(10, trial % 7 - 3));
    const Camera camera = aim_camera(
        {.orbit = Orbit{dice.angle(), dice.angle() / 2}, .projection = static_cast<CameraKind>(trial % 4)},
        {.points = points, .frame = {120, 80}, .room = {110, 70}});
    double fullest = 0;
    for (const SpacePoint point : points) {
      const PaperPoint seen = camera.project(point).point;
      fullest = std::max({fullest, std::abs(seen.x) / 55, std::abs(seen.y) / 35});
    }
    EXPECT_NEAR(fullest, 1, 1e-9);
  }
}

TEST(Cameras, ClipSegmentsToTheNearAndFarPlanes) {
  Subject subject = kNothingToFrame;
  subject.from = SpacePoint{0, 0, 10};
  const Camera camera = aim_camera({.near_plane = 2_pc, .far_plane = 12_pc}, subject);
  std::vector<Segment> parts;
  camera.cut({{0, 0, 20}, {4, 0, -20}}, parts);
  camera.cut({{0, 0, 20}, {4, 0, 9}}, parts);
  ASSERT_EQ(parts.size(), 1U);
  expect_same(parts[0].from - kOrigin, {1.2, 0, 8});
  expect_same(parts[0].to - kOrigin, {2.2, 0, -2});
}

TEST(Cameras, AGivenUpAlongTheLineOfSightIsAnErrorButTheDefaultFallsBack) {
  Subject subject = kNothingToFrame;
  subject.from = SpacePoint{0, 0, 10};
  expect_same(aim_camera({}, subject).up, {0, 1, 0});
  EXPECT_TRUE(test::fails_with(
      [&] {
        aim_camera({.up = Located<Vec3>{{0, 0, 1}}}, subject);
      },
      {"line of sight"}));
  subject.at = subject.from;
  EXPECT_TRUE(test::fails_with([&] { aim_camera({}, subject); }, {"stands on the point"}));
}

}  // namespace
}  // namespace stereoatlas
