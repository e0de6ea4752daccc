#include "views/horizon/compass_band.h"

#include "drawing/shapes.h"
#include "drawing/typeset.h"
#include "sky/almanac/local_sky.h"
#include "views/horizon/compass.h"

namespace stereoatlas {
namespace {

constexpr int kFinestAzimuthStep = 5;

bool has_azimuth_scale(const Medium& medium) {
  return medium.frame.box().size().shorter() > 42 * medium.text_size().value;
}

PaperPoint place_on(const SkyChart& chart, const Rotation& plate_from_horizon, double alt, double az) {
  return chart
      .project(kOrigin +
               plate_from_horizon * horizon_direction({degrees(alt), degrees(az)}) * kCelestialSphere.value)
      .point;
}

class CompassBand {
 public:
  explicit CompassBand(const Medium& medium)
      : medium_(medium),
        palette_(medium.palette),
        em_(medium.text_size()),
        has_scale_(has_azimuth_scale(medium)) {}

  void add_ground(std::vector<Contour> outline) {
    if (!palette_.has_tints) return;
    const Color tint = mix(palette_.ground, palette_.colored ? palette_.link : palette_.ink,
                           palette_.colored ? 0.17
                           : palette_.dark  ? 0.13
                                            : 0.08);
    drawing_.add(
        Path{std::move(outline),
             medium_.border ? std::optional(medium_.scaled({palette_.quiet, 0.15_mm})) : std::nullopt, tint});
  }

  // `out` leads from the horizon into the band. It is named if it is a multiple of `name_step`.
  void add_azimuth(int az, PaperPoint at, Vec2 out, std::optional<int> name_step) {
    const double width = compass_band_width(medium_).value;
    if (has_scale_) {
      const double tick = em_.value * (az % 15 == 0 ? 0.56 : 0.3);
      drawing_.add(Line{
          at, at + out * tick,
          medium_.scaled({az % 45 == 0 ? palette_.ink : palette_.quiet, az % 45 == 0 ? 0.3_mm : 0.15_mm})});
    }
    if (!name_step || az % (has_scale_ ? *name_step : 45) != 0) return;
    Pen pen{medium_.fonts, {Face::sans, em_ * 0.8}, palette_.quiet};
    if (az % 45 == 0) pen = {medium_.fonts, {Face::sans, em_ * (has_scale_ ? 1.05 : 0.82)}, palette_.ink};
    if (az % 90 == 0)
      pen = {medium_.fonts, {Face::sans_bold, em_ * (has_scale_ ? 1.6 : 1.15)}, palette_.accent};
    Text text = pen.line(
        az % 45 == 0 ? compass_letters(degrees(az), medium_.language()) : std::to_string(az) + "°", {});
    // The four chief points stand upright, and the rest run along the horizon.
    const Vec2 up = az % 90 == 0 ? Vec2{0, 1} : out.y > 1e-6 ? out : -out, along{up.y, -up.x};
    const PaperPoint middle = at + out * (width * (has_scale_ ? 0.59 : 0.52));
    text.origin = middle - along * (text.line->width.value / 2) - up * (0.36 * pen.style.size.value);
    text.rotation = Angle(std::atan2(along.y, along.x));
    drawing_.add(std::move(text));
  }

  Drawing finish(Contour horizon) {
    drawing_.add(
        stroked(std::move(horizon), medium_.scaled({palette_.dark ? palette_.quiet : palette_.ink, 0.4_mm})));
    return std::move(drawing_);
  }

 private:
  const Medium& medium_;
  const Palette& palette_;
  Millimeters em_;
  bool has_scale_;
  Drawing drawing_;
};

}  // namespace

Millimeters compass_band_width(const Medium& medium) {
  return medium.text_size() * (has_azimuth_scale(medium) ? 2.9 : 1.6);
}

Drawing compass_around_dome(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium) {
  const PaperPoint center = chart.window.box().center();
  const Millimeters inner(chart.window.box().width() / 2), outer = inner + compass_band_width(medium);
  CompassBand band(medium);
  band.add_ground({circle(center, outer - 0.1_mm), circle(center, inner)});
  for (int az = 0; az < 360; az += kFinestAzimuthStep) {
    const Vec2 way = place_on(chart, plate_from_horizon, 89, az) - center;
    band.add_azimuth(az, center + way * (inner.value / length(way)), way / length(way), 15);
  }
  return band.finish(circle(center, inner));
}

Drawing compass_below_view(const SkyChart& chart, const Rotation& plate_from_horizon, const Medium& medium) {
  const Rect& box = chart.window.box();
  const double foot = medium.frame.box().bottom;
  // The frame's own outline, which may have round corners.
  Contour ground{medium.frame.outline(), true};
  for (PaperPoint& corner : ground.points) corner.y = std::min(corner.y, box.bottom);
  CompassBand band(medium);
  band.add_ground({std::move(ground)});
  const Vec3 ahead = plate_from_horizon.inverse() * chart.map_from_space.x;
  // In ems, at the middle, where the degrees are shortest.
  const double degree = std::abs(chart.paper_from_map.a) * degrees(1).value / medium.text_size().value;
  const int name_step = degree > 0.9 ? 5 : degree > 0.18 ? 15 : 45;
  for (int az = 0; az < 360; az += kFinestAzimuthStep) {
    if (dot(ahead, horizon_direction({{}, degrees(az)})) <= cos(chart.horizon)) continue;
    const double x = place_on(chart, plate_from_horizon, 0, az).x;
    const double inset = std::min(x - box.left, box.right - x);
    if (inset > 0)
      band.add_azimuth(az, {x, box.bottom}, {0, -1},
                       inset > 0.65 * (box.bottom - foot) ? std::optional(name_step) : std::nullopt);
  }
  return band.finish({{{box.left, box.bottom}, {box.right, box.bottom}}});
}

}  // namespace stereoatlas
