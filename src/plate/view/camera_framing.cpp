#include "plate/view/camera_framing.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text/text.h"
#include "plate/picture.h"
#include "plate/view/depth_fit.h"
#include "plate/view/view_words.h"
#include "projection/aim.h"
#include "projection/phantogram.h"
#include "scene/space_guides.h"
#include "stereo/rig.h"

namespace stereoatlas {
namespace {

// The middle of the frame that a framed scene may fill. The rest is for the stars' discs, their labels and
// the parallax, so that nothing is cut and near things may stand in front of the paper.
// A picture that is `centered` on its outermost stars needs less, since their names can stand on the inside.
Size room_for_scene(const Medium& medium, bool centered) {
  const double size = medium.symbol_size();
  const double parallax =
      medium.stereo ? std::max(-medium.stereo->budget.front, medium.stereo->budget.back).value : 0;
  const Rect box = medium.frame.box();
  const double above =
      std::min((centered ? 3.2 : 5.5) * size * size / medium.symbol_scale + (centered ? 0.9 : 0.5) * size,
               box.height() / 5);
  const double beside = std::min(above + parallax / 2 + (centered ? 0 : size), box.width() / 4);
  Rect room = Rect::around({}, {box.width() - 2 * beside, box.height() - 2 * above});
  // Scenes are roundish, so an arch or a round corner may cut a little into the room's corners.
  while (!medium.frame.contains(Rect::around({}, {room.width() * 0.9, room.height() * 0.9}))) {
    room = Rect::around({}, {room.width() * 0.98, room.height() * 0.98});
  }
  return room.size();
}

// A line that passes by the eye, as a link does when the eye is at a star, would take all the depth. So lines
// begin halfway to the nearest star in view.
Parsecs clear_distance(const Scene& scene, const Camera& camera, const Window& frame) {
  double nearest = kInfinity;
  for (const StarIndex star : stars_in_view(scene, camera, frame))
    nearest = std::min(nearest, camera.eye_coordinates(scene.points[star]).z);
  return Parsecs(std::isinf(nearest) ? 0 : nearest / 2);
}

Camera camera_for(const CameraOptions& options, const PlateScene& plate, const Medium& medium) {
  const Scene& scene = plate.scene;
  std::vector<SpacePoint> points = framed_points(scene);
  for (const Body& body : plate.bodies) {
    if (body.star == kNoStar) continue;
    for (const Vec3 radius : body.radii)
      points.insert(points.end(), {scene.points[body.star] + radius, scene.points[body.star] - radius});
  }
  const bool is_centered = options.chooses_field() && !medium.turns && !medium.table;
  Subject subject{.center = scene.center,
                  .points = points,
                  .frame = medium.frame.box().size(),
                  .room = room_for_scene(medium, is_centered)};
  const auto locate = [&](const Place& place) {
    const SpacePoint point = scene.source.locate(place);
    return plate.warped && !place.star.empty() ? plate.warped(point) : point;
  };
  if (options.from) subject.from = locate(*options.from);
  if (options.at) subject.at = locate(*options.at);
  if (medium.table && medium.stereo) {
    const DepthBudget budget = budget_for(plate.options->stereo, medium.stereo->budget);
    subject.center = plane_center(scene, plate.options->plane == ReferencePlane::below);
    return phantogram_camera(*medium.table, options, subject, {budget.front, budget.back});
  }
  Camera camera = aim_camera(options, subject);
  if (is_centered) fill_room(camera, subject);
  if (medium.stereo && camera.perspective && !options.near_plane &&
      (options.from || (options.orbit && options.orbit->distance))) {
    camera.near_plane = clear_distance(scene, camera, medium.frame);
  }
  return camera;
}

}  // namespace

std::vector<SpacePoint> framed_points(const Scene& scene) {
  std::vector<SpacePoint> points = scene.points;
  for (const Curve& curve : scene.scenery.curves)
    points.insert(points.end(), curve.points.begin(), curve.points.end());
  for (const Facet& facet : scene.scenery.facets)
    points.insert(points.end(), facet.outline.points.begin(), facet.outline.points.end());
  return points;
}

std::optional<double> shape_of_scene(const CameraOptions& options, const PlateScene& plate) {
  const std::vector<SpacePoint> points = framed_points(plate.scene);
  const Rect box = extent_of(
      points,
      aim_camera(options,
                 {.center = plate.scene.center, .points = points, .frame = {100, 100}, .room = {90, 90}}));
  return box.size().shorter() > 1e-6 ? std::optional(box.width() / box.height()) : std::nullopt;
}

CameraFraming::CameraFraming(const CameraOptions& options, const PlateScene& plate, const Medium& medium)
    : options_(options),
      camera_(camera_for(options, plate, medium)),
      frame_(medium.frame),
      is_on_table_(medium.table && medium.stereo) {}

std::vector<Panel> CameraFraming::panels() const {
  return {{std::make_shared<const Camera>(camera_), frame_}};
}

Diagnostic CameraFraming::empty_view(const PlateScene& /*plate*/) const {
  return {
      .location = options_.location,
      .remedy =
          "Aim the camera at them, widen 'fov', 'near' and 'far', or leave 'camera' out to frame them all."};
}

double CameraFraming::area_taken(const PlateScene& plate, const Panel& panel) const {
  constexpr std::size_t kFewest = 30, kSamples = 500;
  // Stars that fill a sphere take about 13 times the box of their quartiles, with the usual margin.
  constexpr double kBoxesOfQuartiles = 22;
  const std::vector<StarIndex>& shown = panel.choice.shown;
  const double whole = panel.window.area();
  if (shown.size() < kFewest || options_.fit == CameraFit::sphere) return whole;
  std::vector<double> across;
  std::vector<double> up;
  for (std::size_t i = 0; i < shown.size(); i += 1 + shown.size() / kSamples) {
    const PaperPoint point = panel.projection->project(plate.scene.points[shown[i]]).point;
    across.push_back(point.x);
    up.push_back(point.y);
  }
  const auto spread = [](std::vector<double>& values) {
    std::ranges::sort(values);
    return values[values.size() * 3 / 4] - values[values.size() / 4];
  };
  return std::clamp(kBoxesOfQuartiles * spread(across) * spread(up), whole / 25, whole);
}

View CameraFraming::look(const PlateScene& plate, std::size_t /*panel*/, const StarChoice& choice,
                         const Symbols& symbols, const Medium& medium, Scenery& /*scenery*/) {
  if (!medium.stereo)
    return look_at(plate.scene, plate.scene.scenery, choice,
                   Eyes::single(std::make_shared<const Camera>(camera_)), frame_);
  CameraStereo fitted = look_in_stereo(plate, camera_, options_.fit, choice, symbols, medium);
  base_ = fitted.base;
  comfortable_ = std::move(fitted.mend);
  return std::move(fitted.view);
}

std::vector<std::string> CameraFraming::facts(const PlateScene& plate, const Picture& picture) const {
  const DistanceUnit& unit = plate.options->unit;
  const Scene& scene = plate.scene;
  const Language& language = plate.language();
  const std::string axes = axes_text(plate.options->frame, language);
  std::vector<std::string> facts;
  // A few far stars, often with poor parallaxes, shrink the rest to a clump. This gives the `within` to set.
  if (const auto crowd = scene.crowd_radius(scene.radius / 4))
    facts.push_back(language.say("Nine in ten lie within {distance}", {language.length(*crowd, unit, 2)}));
  if (is_on_table_) {
    // A phantogram's camera looks down past its picture, so only the model's scale tells anything.
    facts.push_back(
        language.say("{axes}; a model at {length} mm to the {unit}",
                     {axes, language.number(camera_.scale() * unit.size.value), language.symbol(unit)}));
    return facts;
  }
  const std::string eye = coordinates_text(camera_.from, camera_.focus, unit, language);
  std::string small_print;
  if (plate.featured != kNoStar && distance(camera_.at(), scene.center) < camera_.focus * 1e-9) {
    const std::string star = scene.name_of(plate.featured);
    small_print = star == language.name(NameOf::star, "Sun")
                      ? language.say("Eye at {eye}, toward the Sun.", {eye})
                      : language.say("Eye at {eye}, toward {place}.", {eye, star});
  } else if (camera_.at() == kOrigin || distance(camera_.at(), kOrigin) < camera_.focus * 1e-9) {
    small_print = language.say("Eye at {eye}, toward the origin.", {eye});
  } else {
    small_print = language.say("Eye at {eye}, toward {place}.",
                               {eye, coordinates_text(camera_.at(), camera_.focus, unit, language)});
  }
  small_print += " ";
  small_print +=
      camera_.perspective
          ? language.say("{axes}, {angle}° field.",
                         {axes, language.number(in_degrees(field_of_view(camera_, picture.drawn_size)), 2)})
          : language.say(options_.projection == CameraKind::cavalier  ? phrase("{axes}, cavalier view.")
                         : options_.projection == CameraKind::cabinet ? phrase("{axes}, cabinet view.")
                                                                      : phrase("{axes}, orthographic view."),
                         {axes});
  if (base_) small_print += " " + language.say("Stereo base {distance}.", {language.length(*base_, unit, 2)});
  facts.push_back(small_print);
  return facts;
}

PictureScale CameraFraming::scale(const DistanceUnit& unit, const Language& language) const {
  return {camera_.scale() * unit.size.value, " " + language.symbol(unit), camera_.perspective};
}

std::vector<Pointer> CameraFraming::pointers() const {
  const auto seen = [&](Vec3 axis) {
    return Vec2{dot(axis, camera_.right), dot(axis, camera_.up)} + camera_.shear * dot(axis, camera_.forward);
  };
  return {{seen({1, 0, 0}), "x"}, {seen({0, 1, 0}), "y"}, {seen({0, 0, 1}), "z"}};
}

Vec2 CameraFraming::way_to(SpacePoint point) const {
  const Vec3 seen = camera_.eye_coordinates(point);
  return camera_.sees(point) ? camera_.project(point).point - PaperPoint{} : Vec2{seen.x, seen.y};
}

}  // namespace stereoatlas
