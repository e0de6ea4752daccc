#include "plate/horizon/horizon_guides.h"

#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "plate/horizon/compass.h"
#include "sky/almanac/local_sky.h"
#include "sky/deep_sky/deep_sky.h"

namespace stereoatlas {
namespace {

// Turns altitudes and azimuths, in degrees, into the scene's points.
struct HorizonSphere {
  Rotation plate_from_horizon;

  SpacePoint at(double alt, double az) const {
    return kOrigin +
           plate_from_horizon * horizon_direction({degrees(alt), degrees(az)}) * kCelestialSphere.value;
  }

  std::vector<SpacePoint> circle_at(double alt) const {
    std::vector<SpacePoint> points;
    for (int az = 0; az <= 360; ++az) points.push_back(at(alt, az));
    return points;
  }
};

}  // namespace

void add_alt_az_grid(Scenery& scenery, const Guide& guide, const Rotation& plate_from_horizon,
                     const HorizonOptions& horizon, const SkyField& field, const Language& language) {
  const HorizonSphere sphere{plate_from_horizon};
  const double reach = in_degrees(field.radius) / field.lines_across;
  const double usual = !horizon.facing || reach > 10 ? 30 : reach > 4 ? 15 : reach > 2 ? 10 : 5;
  const double alt_step = guide.angle_step ? in_degrees(*guide.angle_step) : usual;
  const double az_step = !guide.angle_step && usual == 30 ? 45 : alt_step;
  const auto add = [&](std::vector<SpacePoint> points, Role role) {
    scenery.curves.push_back(
        {.points = std::move(points), .role = role, .color = guide.color, .in_paper = true});
  };
  const auto note = [&](SpacePoint at, std::string text) {
    scenery.notes.push_back({.at = at, .text = std::move(text), .color = guide.color, .in_paper = true});
  };

  // The altitudes are written up the middle: on the dome from the pole's side, which has fewer names.
  const double ahead = in_degrees(horizon.facing.value_or(usual_facing(horizon.site.value()) + degrees(180)));
  double highest = 80;
  for (int ring = 1; ring * alt_step < 89.9; ++ring) {
    highest = ring * alt_step;
    add(sphere.circle_at(highest), Role::grid);
    note(sphere.at(highest, ahead), language.number(highest) + "°");
  }
  for (int line = 0; line * az_step < 359.9; ++line)
    add({sphere.at(0, line * az_step), sphere.at(highest, line * az_step)}, Role::grid);
  const double arm = std::min(horizon.facing ? 0.8 : 1.6, (90 - highest) / 2);
  for (const double az : {ahead, ahead + 90})
    add({sphere.at(90 - arm, az), sphere.at(90 - arm, az + 180)}, Role::axis);
  note(sphere.at(90 - 2.2 * arm, ahead), language.say("zenith"));
}

void add_horizon_line(Scenery& scenery, const Rotation& plate_from_horizon, bool tints_ground,
                      const Language& language) {
  const HorizonSphere sphere{plate_from_horizon};
  scenery.curves.push_back(
      {.points = sphere.circle_at(0), .role = Role::axis, .in_paper = true, .width = 0.45_mm});
  SkyArea ground{.rings = {{}}, .pole = plate_from_horizon * Vec3{0, 0, 1}};
  for (int az = 0; az < 360; ++az) ground.rings[0].push_back(unit(sphere.at(0, az) - kOrigin));
  if (tints_ground)
    scenery.tints.push_back({.levels = {std::move(ground)},
                             .role = TintRole::constellation,
                             .color = rgb(0x6E9A78),
                             .strength = 1.6,
                             .in_paper = true});
  for (int az = 0; az < 360; az += 45) {
    scenery.notes.push_back({.at = sphere.at(3, az),
                             .text = compass_letters(degrees(az), language),
                             .role = NoteRole::region,
                             .in_paper = true});
  }
}

void keep_naked_eye_objects(std::vector<Body>& bodies) {
  constexpr double kFaintestObject = 5.8;
  std::erase_if(bodies, [](const Body& body) {
    return body.rank > 0 && !(deep_sky_objects().mag()[body.row] <= kFaintestObject);
  });
}

void move_coordinates_inside(Scenery& scenery) {
  for (Curve& curve : scenery.curves) {
    if (curve.coordinate.empty() || !is_placed(curve.coordinate_at)) continue;
    scenery.notes.push_back({.at = curve.coordinate_at,
                             .text = std::exchange(curve.coordinate, {}),
                             .color = curve.color,
                             .in_paper = true});
  }
}

}  // namespace stereoatlas
