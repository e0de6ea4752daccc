#include "projection/warps/anamorph.h"

#include <fmt/format.h>

#include "core/text/text.h"
#include "projection/warps/bending.h"

// Points in the room are millimeters from the foot of the mirror's axis, with z up.
namespace stereoatlas {
namespace {

// In radii. Nearer its sides a cylinder is seen at a graze, and smears the picture.
constexpr double kWidestInCylinder = 1.7;
constexpr double kNarrowestInCylinder = 0.8;
constexpr double kLowestOnCylinder = 2.5;  // millimeters

PaperPoint reflected_to_paper(Vec3 hit, Vec3 ray, Vec3 normal) {
  const Vec3 onward = ray - normal * (2 * dot(ray, normal));
  return PaperPoint{hit.x, hit.y} + Vec2{onward.x, onward.y} * (hit.z / -onward.z);
}

// The picture stands square to the line of sight, with its center on the axis.
struct Cylinder {
  double radius = 0;
  Vec3 eye;
  double center_height = 0;

  Vec3 hit(PaperPoint point) const {
    const Vec3 sight = Vec3{0, 0, center_height} - eye;
    const Vec3 ray = sight + Vec3{point.x, 0, 0} + unit(cross({1, 0, 0}, sight)) * point.y;
    const double a = ray.x * ray.x + ray.y * ray.y;
    const double b = eye.y * ray.y;
    const double c = eye.y * eye.y - radius * radius;
    return eye + ray * ((-b - std::sqrt(std::max(0.0, b * b - a * c))) / a);
  }
  PaperPoint operator()(PaperPoint point) const {
    const Vec3 at = hit(point);
    return reflected_to_paper(at, at - eye, unit({at.x, at.y, 0}));
  }
  void lower_until_above_paper(PaperPoint lowest) {
    double too_low = -20 * eye.z;
    double enough = eye.z;
    for (int round = 0; round < 60; ++round) {
      center_height = (too_low + enough) / 2;
      (hit(lowest).z < kLowestOnCylinder ? too_low : enough) = center_height;
    }
  }
};

Anamorph plan_cylinder(const AnamorphicWarp& options, const Rect& frame) {
  const double radius = options.radius.value;
  const Millimeters eye_distance = options.eye_distance.value_or(options.eye_height);
  if (eye_distance < options.radius * 3) {
    throw Error(options.location, "the eye is too close to the mirror",
                fmt::format("Give an 'eye_distance' of at least {}mm.", short_number(3 * radius)));
  }
  Cylinder mirror{radius, {0, -eye_distance.value, options.eye_height.value}};
  Rect print;
  double top = 0;
  for (int step = 0; kWidestInCylinder - 0.02 * step >= kNarrowestInCylinder; ++step) {
    const double side = radius * (kWidestInCylinder - 0.02 * step);
    const Window picture = Window::rectangle(Rect::around({}, {side, side}));
    mirror.lower_until_above_paper({side / 2, -side / 2});
    top = mirror.hit({0, side / 2}).z;
    if (top > std::min(options.height.value_or(options.eye_height).value, 0.8 * mirror.eye.z)) continue;
    print = Rect{}.grown(options.radius);
    for (const PaperPoint point : warped_outline({mirror}, picture.outline())) print = print.united(point);
    print = print.grown(1_mm);
    if (print.width() > frame.width() || print.height() > frame.height()) continue;
    const Vec2 shift = frame.center() - print.center();
    return {.picture = picture,
            .warp = {[mirror, shift](PaperPoint point) { return mirror(point) + shift; }},
            .axis = PaperPoint{} + shift,
            .radius = options.radius,
            .height = Millimeters(top),
            .eye_distance = eye_distance,
            .eye_height = options.eye_height};
  }
  if (print == Rect{}) {
    throw Error(
        options.location,
        fmt::format("the mirror or the eye is too low: the smallest picture reaches {} mm up the mirror",
                    short_number(top)),
        "Give a greater 'height' or 'eye_height', or a smaller 'radius'.");
  }
  throw Error(
      options.location,
      fmt::format(
          "the print around this mirror needs {:.0f} × {:.0f} mm, but the frame is {:.0f} × {:.0f} mm",
          print.width(), print.height(), frame.width(), frame.height()),
      "Use 'layout: flat', larger paper, a smaller 'radius', or an eye that looks down more steeply.");
}

// The picture lies on the cone's base, and is seen from above its tip.
struct Cone {
  double radius = 0, height = 0, eye_height = 0;

  double printed_radius(double seen) const {
    const double fraction = (eye_height - height) / (eye_height - height * seen / radius);
    const Vec3 hit{seen * fraction, 0, eye_height * (1 - fraction)};
    return reflected_to_paper(hit, {seen, 0, -eye_height}, unit({height, 0, radius})).x;
  }
  PaperPoint operator()(PaperPoint point) const {
    const Vec2 offset = point - PaperPoint{};
    const double seen = length(offset);
    return PaperPoint{} + (seen > 0 ? offset / seen : Vec2{0, 1}) * printed_radius(std::min(seen, radius));
  }
};

Anamorph plan_cone(const AnamorphicWarp& options, const Rect& frame) {
  const Millimeters height = options.height.value_or(options.radius * std::numbers::sqrt3);
  if (options.eye_distance.value_or(0_mm) != 0_mm)
    throw Error(options.location, "a cone is seen from straight above", "Leave 'eye_distance' out.");
  if (height <= options.radius) {
    throw Error(options.location, "this cone is so blunt that its tip reflects no paper",
                "Give a 'height' well above its 'radius'.");
  }
  if (options.eye_height <= height * 1.2) {
    throw Error(options.location, "the eye is too close to the cone's tip",
                fmt::format("Give an 'eye_height' above {}mm.", short_number(height.value * 1.2)));
  }
  const Cone mirror{options.radius.value, height.value, options.eye_height.value};
  const double reach = mirror.printed_radius(0);
  if (2 * reach > frame.size().shorter()) {
    throw Error(options.location,
                fmt::format("the print around this cone is {:.0f} mm across, but the frame has {:.0f} mm",
                            2 * reach, frame.size().shorter()),
                "Use 'layout: flat', larger paper, or a narrower cone.");
  }
  return {
      .picture = Window::ellipse(Rect{}.grown(options.radius)),
      .warp = {.map = mirror, .spread_origin = Window::ellipse(Rect{}.grown(Millimeters(reach))).outline()},
      .radius = options.radius,
      .height = height,
      .eye_height = options.eye_height};
}

}  // namespace

Anamorph plan_anamorph(const AnamorphicWarp& options, const Rect& frame) {
  return (options.mirror == MirrorShape::cone ? plan_cone : plan_cylinder)(options, frame);
}

}  // namespace stereoatlas
