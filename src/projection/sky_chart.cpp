#include "projection/sky_chart.h"

namespace stereoatlas {
namespace {

// Rounding must not scatter points on the seam to both edges of the map, so all this near it take one side.
constexpr double kOnSeam = 1e-12;
constexpr double kBesideSeam = 1e-9;

}  // namespace

Vec3 SkyChart::on_sphere(SpacePoint point) const {
  Vec3 direction = unit(map_from_space * (point - observer));
  if (direction.x < 0 && std::abs(direction.y) < kOnSeam) direction.y = 0;
  return direction;
}

Vec3 SkyChart::direction_at(PaperPoint point) const {
  const Affine& m = paper_from_map;
  const Vec2 offset = point - PaperPoint{m.e, m.f};
  const Vec2 on_map = Vec2{cross(offset, {m.c, m.d}), cross({m.a, m.b}, offset)} / (m.a * m.d - m.b * m.c);
  return map_from_space.inverse() * map->inverse(on_map);
}

Angle SkyChart::field_radius() const {
  const Vec3 center = field_center();
  const PaperPoint middle = window.box().center();
  const std::vector<PaperPoint> outline = window.outline();
  Angle widest;
  for (std::size_t i = 0; i < outline.size(); ++i) {
    const PaperPoint side = lerp(outline[i], outline[(i + 1) % outline.size()], 0.5);
    for (const PaperPoint point : {outline[i], side}) {
      widest = std::max(widest, angle_between(center, direction_at(lerp(middle, point, 0.9999))));
    }
  }
  // Past a hemisphere a map with a seam may hold its farthest point inside the outline.
  const bool may_hold_all = map->family != MapFamily::azimuthal && widest > degrees(85);
  return may_hold_all ? Angle(kPi) : std::min(Angle(kPi), widest * 1.01);
}

bool SkyChart::sees(SpacePoint point) const {
  const Vec3 offset = point - observer;
  const double reach = length(offset);
  return reach > 0 && (horizon.value >= kPi || dot(map_from_space.x, offset) >= cos(horizon) * reach);
}

Projected SkyChart::project(SpacePoint point) const {
  const Vec2 on_map = map->forward(on_sphere(point));
  return {paper_from_map * (PaperPoint{} + on_map), depth.nearness_at(distance(point, observer))};
}

SpacePoint SkyChart::between(const Segment& segment, Vec3 direction, double share) const {
  const double nearness = std::lerp(depth.nearness_at(distance(segment.from, observer)),
                                    depth.nearness_at(distance(segment.to, observer)), share);
  // At the back, stay as far out as the ends: the observer's own coordinates would round a nearer point.
  const Parsecs reach = nearness > 0
                            ? depth.distance_at(nearness)
                            : std::max(distance(segment.from, observer), distance(segment.to, observer));
  return observer + unit(direction) * reach.value;
}

std::optional<SpacePoint> SkyChart::midway(const Segment& part) const {
  return between(part, unit(part.from - observer) + unit(part.to - observer), 0.5);
}

void SkyChart::cut(const Segment& segment, std::vector<Segment>& parts) const {
  const Vec3 first = on_sphere(segment.from);
  const Vec3 last = on_sphere(segment.to);
  // A segment that touches the observer, or points at them, is no arc.
  if (!(length(cross(first, last)) > 1e-14)) return;
  if (map->family == MapFamily::azimuthal) {
    cut_at_horizon(segment, first, last, parts);
  } else {
    cut_at_seam(segment, first, last, parts);
  }
}

void SkyChart::cut_at_horizon(const Segment& segment, Vec3 first, Vec3 last,
                              std::vector<Segment>& parts) const {
  const double lowest = cos(horizon);
  const double chord = length(last - first);
  // No arc strays farther from its ends than its chord is long.
  if (std::max(first.x, last.x) + chord < lowest) return;
  if (std::min(first.x, last.x) - chord > lowest) return parts.push_back(segment);

  // Along the great circle, the height above the center's equator is amplitude · cos(angle − peak).
  const Vec3 sideways = unit(cross(cross(first, last), first));
  const double span = angle_between(first, last).value;
  const double amplitude = std::hypot(first.x, sideways.x);
  if (amplitude <= std::abs(lowest)) {
    if (lowest < 0) parts.push_back(segment);
    return;
  }
  const double peak = std::atan2(sideways.x, first.x);
  const double half = std::acos(lowest / amplitude);
  const auto at = [&](double angle) {
    return between(segment, map_from_space.inverse() * (first * std::cos(angle) + sideways * std::sin(angle)),
                   angle / span);
  };
  for (const double middle : {peak, peak + 2 * kPi}) {
    const double enter = middle - half;
    const double leave = middle + half;
    if (enter >= span || leave <= 0) continue;
    parts.push_back({enter <= 0 ? segment.from : at(enter), leave >= span ? segment.to : at(leave)});
  }
}

void SkyChart::cut_at_seam(const Segment& segment, Vec3 first, Vec3 last, std::vector<Segment>& parts) const {
  if ((first.y < 0) == (last.y < 0)) return parts.push_back(segment);
  const Vec3 crossing = unit(first * std::abs(last.y) + last * std::abs(first.y));
  if (crossing.x >= 0) return parts.push_back(segment);

  const double share = angle_between(first, crossing) / angle_between(first, last);
  const auto beside = [&](Vec3 end) {
    const Vec3 direction{crossing.x, end.y < 0 ? -kBesideSeam : kBesideSeam, crossing.z};
    return between(segment, map_from_space.inverse() * direction, share);
  };
  parts.push_back({segment.from, beside(first)});
  parts.push_back({beside(last), segment.to});
}

Rotation centered_on(LonLat center, Angle roll) {
  return about_x(roll) * about_y(center.lat) * about_z(-center.lon);
}

}  // namespace stereoatlas
