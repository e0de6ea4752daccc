#include "views/horizon/horizon_chart.h"

#include <fmt/core.h>
#include <fmt/format.h>

#include "projection/sky_panels.h"

namespace stereoatlas {
namespace {

// The side toward the equator is at the foot.
SkyChart dome_chart(SkyOptions options, const Site& site, const Window& frame, Millimeters band) {
  if (!options.radius) options.radius = {degrees(90), options.location};
  options.shape = ChartShape::round;
  return sky_panels(options, {.center = LonLat{Angle(kPi) - usual_facing(site), degrees(90)}}, frame, band)
      .front();
}

Window part_above(const Window& frame, double level) {
  const std::vector<PaperPoint> outline = frame.outline();
  std::vector<PaperPoint> corners;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const PaperPoint from = outline[i], to = outline[(i + 1) % outline.size()];
    if (from.y >= level) corners.push_back(from);
    if ((from.y - level) * (to.y - level) < 0)
      corners.push_back({std::lerp(from.x, to.x, (level - from.y) / (to.y - from.y)), level});
  }
  return Window::polygon(std::move(corners));
}

// The map's center is on the horizon, which so is a straight line.
SkyChart facing_chart(const SkyOptions& options, Angle facing, const Window& frame, Millimeters band) {
  SkyChart chart;
  chart.map = find_sky_map(options.projection.value);
  chart.map_from_space = centered_on({Angle(kPi) - facing, {}});
  chart.window = part_above(frame, frame.box().bottom + band.value);
  const Rect& box = chart.window.box();
  const auto reach = [&](Angle angle) { return chart.map->forward(direction_of({angle, {}})).x; };
  // Up to just past the zenith, where the projection can reach it.
  const bool is_gnomonic = chart.map->name == "gnomonic";
  const double scale = options.radius ? box.width() / 2 / reach(options.radius->value)
                                      : box.height() / reach(degrees(is_gnomonic ? 55 : 93));
  chart.paper_from_map = Affine::origin_at({box.center().x, box.bottom}) *
                         Affine::scaling(options.east == EastSide::left ? -scale : scale, scale);
  chart.horizon =
      std::min(angle_between(chart.field_center(), chart.map_from_space.x) + chart.field_radius() * 1.1,
               chart.map->limit - degrees(1));
  return chart;
}

}  // namespace

void check_horizon_chart(const SkyOptions& options, const HorizonOptions& horizon) {
  const SkyMap* map = find_sky_map(options.projection.value);
  const bool is_gnomonic = map != nullptr && map->name == "gnomonic";
  if (horizon.facing && !is_gnomonic && (map == nullptr || map->name != "stereographic")) {
    throw Error(options.projection.location,
                fmt::format("a view with 'facing' cannot have the {} projection", options.projection.value),
                "Use stereographic or gnomonic.");
  }
  if (map == nullptr || map->family != MapFamily::azimuthal ||
      (is_gnomonic && !horizon.facing && !options.radius)) {
    throw Error(options.projection.location,
                fmt::format("the dome of the sky cannot have the {} projection", options.projection.value),
                "Use stereographic, equidistant, equal_area or orthographic.");
  }
  if (horizon.facing && options.roll != Angle())
    throw Error(options.location, "a view with 'facing' has a level horizon, and cannot roll",
                "Leave 'roll' out.");
  const Angle widest = degrees(is_gnomonic ? 80 : horizon.facing ? 120 : 90);
  if (options.radius && !(options.radius->value > Angle() && options.radius->value <= widest)) {
    throw Error(options.radius->location, "the sky from a site cannot have this radius",
                fmt::format("Keep it above 0° and at most {:.0f}°.", in_degrees(widest)));
  }
}

SkyChart horizon_chart(const SkyOptions& options, const HorizonOptions& horizon,
                       const Rotation& horizon_from_plate, const Window& frame, Millimeters band) {
  SkyChart chart = horizon.facing ? facing_chart(options, *horizon.facing, frame, band)
                                  : dome_chart(options, horizon.site.value(), frame, band);
  chart.map_from_space = chart.map_from_space * horizon_from_plate;
  return chart;
}

}  // namespace stereoatlas
