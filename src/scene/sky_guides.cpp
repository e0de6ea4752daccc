#include "scene/sky_guides.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "scene/figures.h"
#include "scene/sky_areas.h"

namespace stereoatlas {
namespace {

constexpr int kMostGraticuleLines = 400;
// At the pole itself a meridian would lose its longitude, which a cylindrical map needs.
constexpr double kNearlyPole = 89.99999;

// In degrees. Each list divides the circle evenly; the second is round in hours and minutes of time.
constexpr std::array kDegreeSteps{1.0 / 60, 2.0 / 60, 5.0 / 60, 10.0 / 60, 20.0 / 60, 0.5,
                                  1.0,      2.0,      5.0,      10.0,      15.0,      30.0};
constexpr std::array kHourSteps{1.0 / 48, 1.0 / 24, 1.0 / 12, 0.125, 0.25, 0.5,
                                1.25,     2.5,      5.0,      7.5,   15.0, 30.0};

double step_above(double wanted, std::span<const double> steps) {
  const auto found = std::ranges::lower_bound(steps, wanted);
  return found == steps.end() ? steps.back() : *found;
}

std::string sexagesimal(double amount, const std::array<std::string_view, 3>& marks) {
  const long seconds = std::lround(amount * 3600);
  std::string text = fmt::format("{}{}", seconds / 3600, marks[0]);
  if (seconds % 3600 != 0) text += fmt::format("{:02}{}", seconds / 60 % 60, marks[1]);
  if (seconds % 60 != 0) text += fmt::format("{:02}{}", seconds % 60, marks[2]);
  return text;
}

// Turns longitudes and latitudes of any frame, in degrees, into the scene's points.
class CelestialSphere {
 public:
  CelestialSphere(const Scene& scene, Frame frame)
      : observer_(scene.observer),
        plate_from_own_(frame_from_icrs(scene.source.frame) * icrs_from_frame(frame)) {}

  SpacePoint toward(Vec3 direction) const {
    return observer_ + plate_from_own_ * direction * kCelestialSphere.value;
  }
  SpacePoint at(double lon, double lat) const { return toward(direction_of({degrees(lon), degrees(lat)})); }
  LonLat own(Vec3 in_plate_frame) const { return lon_lat_of(plate_from_own_.inverse() * in_plate_frame); }

  std::vector<SpacePoint> line(double lon, double lat, double to_lon, double to_lat, double longest) const {
    const int steps = std::max(1, static_cast<int>(std::ceil((to_lon - lon + to_lat - lat) / longest)));
    std::vector<SpacePoint> points;
    for (int i = 0; i <= steps; ++i) {
      const double share = static_cast<double>(i) / steps;
      points.push_back(at(std::lerp(lon, to_lon, share), std::lerp(lat, to_lat, share)));
    }
    return points;
  }

 private:
  SpacePoint observer_;
  Rotation plate_from_own_;
};

void add_graticule(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field) {
  const Frame frame = guide.frame.value_or(scene.source.frame);
  const CelestialSphere sphere(scene, frame);
  const LonLat center = sphere.own(field.center);
  const double lon = in_degrees(center.lon);
  const double lat = in_degrees(center.lat);
  const double reach = in_degrees(field.radius);
  const bool holds_pole = std::abs(lat) + reach >= 90;
  const double half_width =
      holds_pole ? 180 : in_degrees(Angle(std::asin(sin(field.radius) / cos(center.lat))));
  const double south = std::max(lat - reach, -kNearlyPole);
  const double north = std::min(lat + reach, kNearlyPole);

  const double lat_step = guide.angle_step ? in_degrees(*guide.angle_step)
                                           : step_above(2 * reach / field.lines_across, kDegreeSteps);
  const double lon_step = guide.angle_step
                              ? lat_step
                              : step_above(2 * half_width / field.lines_across,
                                           frame == Frame::equatorial ? kHourSteps : kDegreeSteps);
  if (2 * half_width / lon_step > kMostGraticuleLines) {
    throw Error(guide.location,
                fmt::format("this step would draw more than {} meridians", kMostGraticuleLines),
                "Give a larger 'step'.");
  }
  const auto add = [&](std::vector<SpacePoint> points, std::string coordinate, SpacePoint coordinate_at) {
    scenery.curves.push_back({.points = std::move(points),
                              .color = guide.color,
                              .in_paper = true,
                              .coordinate = std::move(coordinate),
                              .coordinate_at = coordinate_at});
  };

  const double middle_lat = std::abs(lat) > 80 ? 0 : std::round(lat / lat_step) * lat_step;
  const long first = std::lround(std::ceil(holds_pole ? 0 : (lon - half_width) / lon_step));
  const long last = std::lround(std::floor(holds_pole ? 359.999 / lon_step : (lon + half_width) / lon_step));
  for (long i = first; i <= last; ++i) {
    const double meridian = static_cast<double>(i) * lon_step;
    add(sphere.line(meridian, south, meridian, north, 30), longitude_text(degrees(meridian), frame),
        sphere.at(meridian, middle_lat));
  }
  // A parallel is no great circle, so it needs short chords.
  const double chord = std::min(1.5, half_width / 40);
  const double middle_lon = std::abs(lat) > 89 ? 0 : std::round(lon / lon_step) * lon_step;
  for (long i = std::lround(std::ceil(south / lat_step)); static_cast<double>(i) * lat_step <= north; ++i) {
    const double parallel = static_cast<double>(i) * lat_step;
    add(sphere.line(lon - half_width, parallel, lon + half_width, parallel, chord),
        latitude_text(degrees(parallel)), sphere.at(middle_lon, parallel));
  }
}

void add_great_circle(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field,
                      Frame frame, std::string name) {
  const CelestialSphere sphere(scene, frame);
  scenery.curves.push_back({.points = sphere.line(0, 0, 360, 0, 20),
                            .role = Role::great_circle,
                            .color = guide.color,
                            .in_paper = true});
  // Named a little way off its nearest point to the center, where the chart's subject is.
  const double lon = in_degrees(sphere.own(field.center).lon + std::min(field.radius * 0.35, degrees(40)));
  scenery.notes.push_back(
      {.at = sphere.at(lon, 0), .text = std::move(name), .color = guide.color, .in_paper = true});
}

void add_boundaries(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field,
                    const Constellations& constellations) {
  const CelestialSphere sphere(scene, Frame::equatorial);
  const Vec3 center = icrs_from_frame(scene.source.frame) * field.center;
  const double least = cos(std::min(Angle(kPi), field.radius + degrees(15)));
  for (const Boundary& boundary : *constellations.boundaries) {
    if (std::ranges::none_of(boundary.points, [&](Vec3 point) { return dot(point, center) >= least; }))
      continue;
    Curve curve{.role = Role::boundary, .color = guide.color, .in_paper = true};
    for (const Vec3 point : boundary.points) curve.points.push_back(sphere.toward(point));
    scenery.curves.push_back(std::move(curve));
  }
}

void add_milky_way(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field) {
  const Rotation plate_from_icrs = frame_from_icrs(scene.source.frame);
  Tint tint{.color = guide.color, .strength = guide.strength};
  for (SkyArea& level : milky_way_areas(plate_from_icrs.inverse() * field.center, field.radius, field.detail))
    tint.levels.push_back(plate_from_icrs * std::move(level));
  scenery.tints.push_back(std::move(tint));
}

// It lies in the paper, as the boundaries do.
void add_constellation_tint(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field,
                            const Constellations& constellations) {
  std::vector<const Constellation*> chosen;
  for (const auto& name : guide.constellations) chosen.push_back(&constellation_named(name, constellations));
  if (chosen.empty() && field.subject != nullptr) chosen.push_back(field.subject);
  if (chosen.empty()) {
    throw Error(guide.location, "'tint' names no constellation, and the chart is not centered on one",
                "Name one or more, as in 'tint: [Orion, Taurus]'.");
  }
  scenery.tints.push_back(
      {.levels = {frame_from_icrs(scene.source.frame) * area_of_constellations(chosen, constellations)},
       .role = TintRole::constellation,
       .color = guide.color,
       .strength = guide.strength,
       .in_paper = true});
}

}  // namespace

std::string longitude_text(Angle lon, Frame frame) {
  const double turned = std::fmod(in_degrees(lon) + 720 + 1e-7, 360);
  return frame == Frame::equatorial ? sexagesimal(turned / 15, {"ʰ", "ᵐ", "ˢ"})
                                    : sexagesimal(turned, {"°", "′", "″"});
}

std::string latitude_text(Angle lat) {
  const std::string text = sexagesimal(std::abs(in_degrees(lat)), {"°", "′", "″"});
  return text == "0°" ? text : (lat < Angle() ? "−" : "+") + text;
}

bool add_sky_guide(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField& field,
                   const Constellations& constellations) {
  switch (guide.kind) {
    case GuideKind::grid:
    case GuideKind::graticule:
      add_graticule(scenery, scene, guide, field);
      return true;
    case GuideKind::boundaries:
      add_boundaries(scenery, scene, guide, field, constellations);
      return true;
    case GuideKind::equator:
      add_great_circle(scenery, scene, guide, field, Frame::equatorial,
                       scene.language().say("celestial equator"));
      return true;
    case GuideKind::ecliptic:
      add_great_circle(scenery, scene, guide, field, Frame::ecliptic, scene.language().say("ecliptic"));
      return true;
    case GuideKind::galactic_plane:
      add_great_circle(scenery, scene, guide, field, Frame::galactic, scene.language().say("galactic plane"));
      return true;
    case GuideKind::milky_way:
      add_milky_way(scenery, scene, guide, field);
      return true;
    case GuideKind::tint:
      add_constellation_tint(scenery, scene, guide, field, constellations);
      return true;
    default:
      return false;
  }
}

}  // namespace stereoatlas
