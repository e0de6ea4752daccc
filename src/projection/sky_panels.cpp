#include "projection/sky_panels.h"

#include <fmt/format.h>

#include "core/text/text.h"
#include "projection/net.h"

namespace stereoatlas {
namespace {

constexpr std::string_view kCubeMap = "cube_map";
constexpr Angle kFinderRadius = degrees(10);
constexpr Angle kSmallestRoundChart = degrees(60);

// What one chart shows, before it has a size.
struct Coverage {
  const SkyMap* map = nullptr;
  Rotation map_from_space;
  Rect box;  // on the unit sphere's map
  bool round = false;
  bool may_widen = false;  // whether it shows more to fill a frame of another shape
};

const SkyMap& map_named(const Located<std::string>& name) {
  if (const SkyMap* map = find_sky_map(name.value)) return *map;
  throw Error(name.location, fmt::format("there is no sky projection '{}'", name.value),
              suggest_name(name.value, sky_projection_names()));
}

void check_reach(const SkyMap& map, Angle reach, const Location& location, std::string_view what) {
  const Angle slack(1e-9);
  if (reach > Angle() && reach < (map.reaches_limit ? map.limit + slack : map.limit - slack)) return;
  throw Error(location,
              fmt::format("the {} projection cannot reach {}° from its {}", map.name,
                          short_number(in_degrees(reach), 5),
                          map.family == MapFamily::cylindrical ? "equator" : "center"),
              fmt::format("Keep {} above 0° and {} {}°, or choose another projection.", what,
                          map.reaches_limit ? "at most" : "below", short_number(in_degrees(map.limit))));
}

// The largest box about the center that is all map.
Rect whole_map(const SkyMap& map) {
  const Angle reach = map.reaches_limit ? map.limit : map.limit - degrees(1);
  const double east =
      map.forward(direction_of({map.family == MapFamily::azimuthal ? reach : Angle(kPi), {}})).x;
  const double north = map.family == MapFamily::azimuthal
                           ? east
                           : map.forward(direction_of({{}, std::min(reach, degrees(90))})).y;
  return {-east, -north, east, north};
}

Window edge_of_map(const SkyMap& map) {
  return map.family == MapFamily::cylindrical ? Window::rectangle(whole_map(map).grown(Millimeters(1e-9)))
                                              : Window::ellipse(whole_map(map));
}

Coverage coverage_by_radius(const SkyMap& map, const Rotation& turn, Angle radius,
                            const SkyOptions& options) {
  check_reach(map, radius, options.radius ? options.radius->location : options.location, "'radius'");
  const Rect whole = whole_map(map);
  if (map.family == MapFamily::cylindrical) {
    const double north = map.forward(direction_of({{}, radius})).y;
    const bool all_round = radius >= degrees(45);
    const double east = all_round ? kPi : radius.value;
    return {&map, turn, {-east, -north, east, north}, false, !all_round};
  }
  if (map.family == MapFamily::oval && radius >= kSmallestRoundChart) return {&map, turn, whole, true, false};
  const double reach = map.forward(direction_of({radius, {}})).x;
  const bool round = options.shape ? options.shape == ChartShape::round : radius >= kSmallestRoundChart;
  return {&map, turn, {-reach, -reach, reach, reach}, round, !round};
}

Coverage coverage_of_directions(const SkyMap& map, const Rotation& turn, const std::vector<Vec3>& directions,
                                const Location& location) {
  Rect box = Rect::nothing();
  for (const Vec3 direction : directions) {
    const Vec3 turned = turn * direction;
    const Angle reach = map.family == MapFamily::cylindrical ? Angle(std::abs(lon_lat_of(turned).lat.value))
                                                             : angle_between(turned, {1, 0, 0});
    check_reach(map, std::max(reach, Angle(1e-9)), location, "the chart's reach");
    box = box.united(PaperPoint{} + map.forward(turned));
  }
  return {&map, turn, box, false, false};
}

Coverage coverage_of_ranges(const SkyMap& map, const SkyOptions& options) {
  const auto [west, east] = options.lon.value_or(std::array{degrees(-180), degrees(180)});
  const Angle usual = map.family == MapFamily::cylindrical ? map.usual_reach : degrees(90);
  const auto lat = options.lat.value_or(std::array{-usual, usual});
  const auto [south, north] = std::minmax(lat[0], lat[1]);
  if (south == north || south < degrees(-90.000001) || north > degrees(90.000001)) {
    throw Error(options.location, "'lat' is not a range of latitudes",
                "Give two different angles from −90° to 90°.");
  }
  Angle span(std::fmod((east - west).value + 4 * kPi, 2 * kPi));
  if (span < Angle(1e-9)) span = Angle(2 * kPi);
  const Angle middle = map.family == MapFamily::azimuthal ? (south + north) / 2 : Angle();
  std::vector<Vec3> directions;
  constexpr int kSteps = 16;
  for (int i = 0; i <= kSteps; ++i) {
    for (int j = 0; j <= kSteps; ++j) {
      // Just inside the range, so that a full circle's two ends land on the two edges.
      const double along = std::lerp(1e-8, 1 - 1e-8, static_cast<double>(i) / kSteps);
      directions.push_back(direction_of({west + span * along, south + (north - south) * j / kSteps}));
    }
  }
  return coverage_of_directions(map, centered_on({west + span / 2, middle}, options.roll), directions,
                                options.location);
}

Coverage coverage_around(const SkyOptions& options, const SkyTarget& target, std::optional<LonLat> center) {
  const SkyMap& map = map_named(options.projection);
  if (options.lon || options.lat) return coverage_of_ranges(map, options);
  const LonLat usual_center{{}, degrees(map.family == MapFamily::azimuthal ? 90 : 0)};
  const Rotation turn = centered_on(center.value_or(usual_center), options.roll);
  if (options.radius) return coverage_by_radius(map, turn, options.radius->value, options);
  if (target.to_frame.empty()) {
    return coverage_by_radius(map, turn, target.is_close_up ? kFinderRadius : map.usual_reach, options);
  }
  Coverage coverage = coverage_of_directions(map, turn, target.to_frame, options.location);
  coverage.box =
      coverage.box.grown(Millimeters(0.03 * std::max(coverage.box.width(), coverage.box.height()) + 0.005));
  coverage.may_widen = true;
  return coverage;
}

SkyChart chart_in(const Rect& room, Coverage coverage, const SkyOptions& options, const SkyTarget& target) {
  const SkyMap& map = *coverage.map;
  const double scale = std::min(room.width() / coverage.box.width(), room.height() / coverage.box.height());
  const Rect widened = Rect::around(coverage.box.center(), {room.width() / scale, room.height() / scale});
  const Window edge = edge_of_map(map);
  if (coverage.may_widen && edge.contains(widened)) coverage.box = widened;

  SkyChart chart;
  chart.map = &map;
  chart.observer = target.observer;
  chart.map_from_space = coverage.map_from_space;
  chart.paper_from_map = Affine::origin_at(room.center()) *
                         Affine::scaling(options.east == EastSide::left ? -scale : scale, scale) *
                         Affine::translation(PaperPoint{} - coverage.box.center());
  const Rect box = Rect::around(room.center(), {coverage.box.width() * scale, coverage.box.height() * scale});
  chart.window = coverage.round ? Window::ellipse(box) : Window::rectangle(box);
  if (map.family == MapFamily::azimuthal) {
    const Angle needed =
        angle_between(chart.field_center(), chart.map_from_space.x) + chart.field_radius() * 1.1;
    chart.horizon =
        std::min(needed, map.reaches_limit && map.limit.value < kPi ? map.limit : map.limit - Angle(1e-4));
  }
  return chart;
}

// A globe's net, or the bare faces of a cube map.
std::optional<GlobeOptions> solid_of(const SkyOptions& options) {
  if (options.globe || options.projection.value != kCubeMap) return options.globe;
  return GlobeOptions{GlobeShape::cube,
                      options.east == EastSide::left ? GlobeSide::inside : GlobeSide::outside};
}

// The largest box of the frame's own shape that a frame with round corners or an arch holds.
Rect box_within(const Window& frame) {
  Rect box = frame.box();
  const Millimeters step(box.size().shorter() / 200);
  while (!frame.contains(box.grown(Millimeters(-1e-6)))) box = box.grown(-step);
  return box;
}

}  // namespace

std::vector<std::string> sky_projection_names() {
  std::vector<std::string> names;
  for (const SkyMap* map : sky_maps()) names.emplace_back(map->name);
  names.emplace_back("fisheye");
  names.emplace_back(kCubeMap);
  return names;
}

std::optional<double> sky_aspect(const SkyOptions& options, const SkyTarget& target, bool upright) {
  if (const auto solid = solid_of(options)) return net_aspect(solid->shape, options.globe.has_value());
  const Coverage coverage = coverage_around(options, target, target.center);
  if (target.both_poles) return upright ? 0.5 : 2;
  if (coverage.may_widen) return std::nullopt;
  return coverage.box.width() / coverage.box.height();
}

std::vector<SkyChart> sky_panels(const SkyOptions& options, const SkyTarget& target, const Window& frame,
                                 Millimeters rim) {
  const Rect whole = frame.box();
  if (const auto solid = solid_of(options)) {
    return net_faces(*solid, options.globe.has_value(),
                     centered_on(target.center.value_or(LonLat{}), options.roll), target.observer,
                     box_within(frame).grown(options.globe ? 0_mm : -rim));
  }
  if (target.both_poles) {
    const bool upright = whole.height() > whole.width();
    const Size half =
        upright ? Size{whole.width(), whole.height() / 2} : Size{whole.width() / 2, whole.height()};
    const Vec2 apart = upright ? Vec2{0, half.height / 2} : Vec2{-half.width / 2, 0};
    // The southern chart is turned so that the two would roll on each other, like a globe opened on a hinge.
    const Angle touching = degrees(upright ? 0 : options.east == EastSide::left ? 90 : -90);
    const auto hemisphere = [&](Vec2 offset, double lat) {
      return chart_in(Rect::around(whole.center() + offset, half).grown(-rim),
                      coverage_around(options, target, LonLat{touching, degrees(lat)}), options, target);
    };
    return {hemisphere(apart, 90), hemisphere(-apart, -90)};
  }
  const Coverage coverage = coverage_around(options, target, target.center);
  SkyChart chart = chart_in(whole.grown(-rim), coverage, options, target);
  if (coverage.round) return {chart};
  // A chart that fills the frame takes the frame's own outline, arch and all.
  const Rect& box = chart.window.box();
  if (rim > Millimeters() || box.width() * box.height() < 0.999 * whole.width() * whole.height()) {
    return {chart_in(box_within(frame).grown(-rim), coverage, options, target)};
  }
  chart.window = frame;
  return {chart};
}

}  // namespace stereoatlas
