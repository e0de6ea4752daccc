#include "scene/space_guides.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/geometry/round_number.h"
#include "core/text/language.h"
#include "core/text/text.h"
#include "filter/expression.h"

namespace stereoatlas {
namespace {

constexpr int kMostSteps = 200;
// Chords of this many to the circle stay within 0.02 mm of one that fills an A4 page.
constexpr int kChordsInCircle = 144;
constexpr Vec3 kX{1, 0, 0}, kY{0, 1, 0}, kZ{0, 0, 1};

// The size of a guide, and the round steps that divide it.
struct Ruling {
  Parsecs step;
  int count = 1;

  double reach() const { return step.value * count; }
};

Ruling ruling_of(const Scene& scene, const Guide& guide, const DistanceUnit& unit) {
  const Parsecs radius = guide.radius.value_or(scene.radius);
  const Parsecs step = guide.step.value_or(unit.size * round_number_above(radius / unit.size / 6));
  if (radius / step > kMostSteps) {
    throw Error(guide.location,
                fmt::format("a step of {} would draw more than {} lines", unit.format(step), kMostSteps),
                fmt::format("Give a step of at least {}.", unit.format(radius / kMostSteps)));
  }
  return {step, std::max(1, static_cast<int>(radius / step + 0.35))};
}

Curve ring(SpacePoint center, Vec3 first, Vec3 second, const Guide& guide, Role role = Role::grid) {
  Curve curve{.role = role, .color = guide.color};
  for (int i = 0; i <= kChordsInCircle; ++i) {
    const Angle angle = degrees(360.0 * (i % kChordsInCircle) / kChordsInCircle);
    curve.points.push_back(center + first * cos(angle) + second * sin(angle));
  }
  return curve;
}

void add_rings(Scenery& scenery, const Scene& scene, const Guide& guide, SpacePoint plane,
               const DistanceUnit& unit) {
  const Ruling ruling = ruling_of(scene, guide, unit);
  const Vec3 scale_way = direction_of({degrees(-45), {}});
  for (int i = 1; i <= ruling.count; ++i) {
    const double radius = ruling.step.value * i;
    scenery.curves.push_back(
        ring(plane, kX * radius, kY * radius, guide, i == ruling.count ? Role::edge : Role::grid));
    if (ruling.count > 8 && i % (ruling.count / 4) != 0) continue;
    scenery.notes.push_back(
        {.at = plane + scale_way * radius, .text = scene.language().length(Parsecs(radius), unit)});
  }
  for (int quarter = 0; quarter < 4; ++quarter) {
    const SpacePoint rim = plane + direction_of({degrees(90 * quarter), {}}) * ruling.reach();
    scenery.curves.push_back({.points = {plane, rim}, .color = guide.color});
    scenery.notes.push_back(
        {.at = rim, .text = scene.language().say(cardinal_names(scene.source.frame)[quarter])});
  }
}

void add_grid(Scenery& scenery, const Scene& scene, const Guide& guide, SpacePoint plane,
              const DistanceUnit& unit) {
  const Ruling ruling = ruling_of(scene, guide, unit);
  for (int i = -ruling.count; i <= ruling.count; ++i) {
    const Role role = i == 0 || std::abs(i) == ruling.count ? Role::edge : Role::grid;
    for (const auto& [along, across] : {std::pair(kX, kY), std::pair(kY, kX)}) {
      const SpacePoint middle = plane + across * (ruling.step.value * i);
      scenery.curves.push_back({.points = {middle - along * ruling.reach(), middle + along * ruling.reach()},
                                .role = role,
                                .color = guide.color});
    }
    if (ruling.count > 8 && i % (ruling.count / 4) != 0) continue;
    scenery.notes.push_back({.at = plane + kX * (ruling.step.value * i) - kY * ruling.reach(),
                             .text = scene.language().length(ruling.step * i, unit)});
  }
}

std::vector<Row> rows_of(const Scene& scene, const Guide& guide) {
  return guide.where ? Expression(*guide.where, scene.source).filter(scene.rows) : scene.rows;
}

void add_stalks(Scenery& scenery, const Scene& scene, const Guide& guide, SpacePoint plane) {
  for (const Row row : rows_of(scene, guide)) {
    const StarIndex star = scene.index_of(row);
    const SpacePoint top = scene.points[star];
    if (top.z == plane.z) continue;
    scenery.curves.push_back({.points = {top, {top.x, top.y, plane.z}},
                              .role = top.z > plane.z ? Role::stalk : Role::stalk_below,
                              .color = guide.color,
                              .from_star = star});
  }
}

void add_axes(Scenery& scenery, const Scene& scene, const Guide& guide, const DistanceUnit& unit) {
  const double reach = ruling_of(scene, guide, unit).reach();
  for (const auto& [way, name] : {std::pair(kX, 'x'), std::pair(kY, 'y'), std::pair(kZ, 'z')}) {
    const SpacePoint tip = scene.center + way * reach;
    scenery.curves.push_back({.points = {scene.center - way * reach, tip},
                              .role = Role::axis,
                              .color = guide.color,
                              .arrow = true});
    scenery.notes.push_back(
        {.at = tip, .text = fmt::format("{} +{}", name, scene.language().length(Parsecs(reach), unit))});
  }
}

void add_sphere(Scenery& scenery, const Scene& scene, const Guide& guide) {
  const double radius = guide.radius.value_or(scene.radius).value;
  for (int lat = -60; lat <= 60; lat += 30) {
    const double across = radius * cos(degrees(lat));
    scenery.curves.push_back(ring(scene.center + kZ * (radius * sin(degrees(lat))), kX * across, kY * across,
                                  guide, lat == 0 ? Role::edge : Role::grid));
  }
  for (int lon = 0; lon < 180; lon += 45) {
    scenery.curves.push_back(
        ring(scene.center, direction_of({degrees(lon), {}}) * radius, kZ * radius, guide));
  }
}

// The faces look inward, so those nearest the eye show their backs and are left out.
void add_box(Scenery& scenery, const Scene& scene, const Guide& guide) {
  double half = 0;
  for (const SpacePoint point : scene.points) {
    const Vec3 offset = point - scene.center;
    half = std::max({half, std::abs(offset.x), std::abs(offset.y), std::abs(offset.z)});
  }
  half = guide.radius ? guide.radius->value : half > 0 ? half * 1.02 : scene.radius.value;
  for (const auto& [first, second] : {std::pair(kX, kY), std::pair(kY, kZ), std::pair(kZ, kX),
                                      std::pair(kY, kX), std::pair(kZ, kY), std::pair(kX, kZ)}) {
    const SpacePoint middle = scene.center - cross(first, second) * half;
    const auto corner = [&](double a, double b) { return middle + (first * a + second * b) * half; };
    scenery.facets.push_back(
        {{.points = {corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)},
          .role = Role::edge,
          .color = guide.color}});
  }
}

}  // namespace

std::array<std::string_view, 4> cardinal_names(Frame frame) {
  if (frame == Frame::equatorial) return {"0ʰ", "6ʰ", "12ʰ", "18ʰ"};
  if (frame == Frame::galactic)
    return {phrase("coreward"), phrase("spinward"), phrase("rimward"), phrase("trailing")};
  return {"0°", "90°", "180°", "270°"};
}

SpacePoint plane_center(const Scene& scene, bool below) {
  SpacePoint center = scene.center;
  if (!below) return center;
  for (const SpacePoint point : scene.points)
    center.z = std::min(center.z, point.z - scene.radius.value / 20);
  return center;
}

bool add_space_guide(Scenery& scenery, const Scene& scene, const Guide& guide, SpacePoint plane,
                     const DistanceUnit& unit) {
  switch (guide.kind) {
    case GuideKind::rings:
      add_rings(scenery, scene, guide, plane, unit);
      return true;
    case GuideKind::grid:
      add_grid(scenery, scene, guide, plane, unit);
      return true;
    case GuideKind::stalks:
      add_stalks(scenery, scene, guide, plane);
      return true;
    case GuideKind::axes:
      add_axes(scenery, scene, guide, unit);
      return true;
    case GuideKind::sphere:
      add_sphere(scenery, scene, guide);
      return true;
    case GuideKind::box:
      add_box(scenery, scene, guide);
      return true;
    default:
      return false;
  }
}

void add_sight_lines(Scenery& scenery, const Scene& scene, const Guide& guide, Vec3 axis, Vec3 across,
                     const DistanceUnit& unit) {
  Angle spread;
  Parsecs farthest;
  for (const Row row : rows_of(scene, guide)) {
    const StarIndex star = scene.index_of(row);
    const SpacePoint point = scene.points[star];
    if (point == kOrigin) continue;
    scenery.curves.push_back({.points = {point, kOrigin}, .color = guide.color, .from_star = star});
  }
  for (const SpacePoint point : scene.points) {
    if (point == kOrigin) continue;
    spread = std::max(spread, angle_between(point - kOrigin, axis));
    farthest = std::max(farthest, distance(point, kOrigin));
  }
  if (farthest == Parsecs() || spread > degrees(60)) return;
  const Vec3 first = across, second = cross(axis, across);
  const Parsecs step = unit.size * round_number_above(farthest / unit.size / 6);
  for (Parsecs reach = step; reach < farthest + step * 0.2; reach += step) {
    const SpacePoint middle = kOrigin + axis * (reach.value * cos(spread));
    const double radius = reach.value * sin(spread);
    scenery.curves.push_back(ring(middle, first * radius, second * radius, guide, Role::edge));
    scenery.notes.push_back({.at = middle + first * radius, .text = scene.language().length(reach, unit)});
  }
}

double add_motion_arrows(Scenery& scenery, const Scene& scene, const Guide& guide, double typical_reach,
                         bool on_sky) {
  const Rotation turn = frame_from_icrs(scene.source.frame);
  std::vector<std::pair<StarIndex, Vec3>> movers;
  std::vector<double> speeds;
  for (const Row row : rows_of(scene, guide)) {
    const StarIndex star = scene.index_of(row);
    const Vec3 sight = scene.points[star] - scene.observer;
    // A star that a sky chart moved to the back keeps its angular speed.
    const double moved_out = on_sky ? length(sight) / scene.source.stars.dist()[row] : 1;
    const Vec3 velocity = turn * scene.source.stars.velocity(row) * moved_out;
    const double speed = on_sky ? length(cross(velocity, sight)) / dot(sight, sight) : length(velocity);
    if (!scene.has_distance(star) || !(speed > 0)) continue;
    movers.emplace_back(star, velocity);
    speeds.push_back(speed);
  }
  if (movers.empty()) return 0;
  const auto fast = speeds.begin() + static_cast<long>(speeds.size() * 9 / 10);
  std::nth_element(speeds.begin(), fast, speeds.end());
  const double years = guide.years.value_or(round_number_above(typical_reach / *fast / 1.5));
  for (const auto& [star, velocity] : movers) {
    scenery.curves.push_back({.points = {scene.points[star], scene.points[star] + velocity * years},
                              .role = Role::motion,
                              .color = guide.color,
                              .from_star = star,
                              .arrow = true});
  }
  return years;
}

}  // namespace stereoatlas
