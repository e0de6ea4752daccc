#include "layers/figures/sky_areas.h"

#include <algorithm>

#include "core/geometry/frames.h"
#include "sky/builtin/milky_way.h"

namespace stereoatlas {
namespace {

// Several times the distance between an isophote's control points.
constexpr Angle kBeyondField = degrees(2);
constexpr std::size_t kStrideBeyondField = 3;
// A cloud with a radius of fewer details than this would print as a speck of dirt.
constexpr double kSmallestCloud = 15;
constexpr int kMostStepsInSpan = 64;

SkyRing ring_along(const Isophote& isophote, Vec3 center, double least_cosine, Angle detail) {
  const SkyRing& points = isophote.control_points;
  SkyRing ring;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto at = [&](std::size_t offset) { return points[(i + offset) % points.size()]; };
    if (dot(at(1), center) < least_cosine) {
      if (i % kStrideBeyondField == 0) ring.push_back(at(1));
      continue;
    }
    const Vec3 bend = at(0) - at(1) * 2 + at(2);
    const Vec3 next_bend = at(1) - at(2) * 2 + at(3);
    // A chord strays from its curve by an eighth of the second difference.
    const double needed = std::sqrt(std::max(length(bend), length(next_bend)) / (8 * detail.value));
    const int steps = static_cast<int>(std::clamp<double>(std::ceil(needed), 1, kMostStepsInSpan));
    for (int step = 0; step < steps; ++step) {
      const double t = static_cast<double>(step) / steps;
      const double s = 1 - t;
      ring.push_back(unit(at(1) * s + at(2) * t + (bend * (s * s * s) + next_bend * (t * t * t)) / 6));
    }
  }
  return ring;
}

// Takes stretches from the list and joins them end to end, until they close.
SkyRing take_ring(std::vector<SkyRing>& stretches) {
  SkyRing ring = std::move(stretches.back());
  stretches.pop_back();
  const auto gap_to = [&](Vec3 point) { return length(point - ring.back()); };
  const auto gap = [&](const SkyRing& other) {
    return std::min(gap_to(other.front()), gap_to(other.back()));
  };
  while (!stretches.empty()) {
    const auto next = std::ranges::min_element(stretches, {}, gap);
    if (gap_to(ring.front()) <= gap(*next)) break;
    if (gap_to(next->back()) < gap_to(next->front())) std::ranges::reverse(*next);
    ring.insert(ring.end(), next->begin() + 1, next->end());
    stretches.erase(next);
  }
  ring.pop_back();
  return ring;
}

}  // namespace

std::vector<SkyArea> milky_way_areas(Vec3 center, Angle radius, Angle detail) {
  const Angle reach = std::min(Angle(kPi), radius + kBeyondField);
  const Vec3 pole = frame_from_icrs(Frame::galactic).z;
  std::vector<SkyArea> areas;
  for (const std::vector<Isophote>& level : builtin_milky_way()) {
    SkyArea& area = areas.emplace_back(SkyArea{.pole = pole});
    for (const Isophote& isophote : level) {
      // The band's two edges go round the sky, and say on which side of them any field lies.
      const bool is_local = isophote.radius < degrees(60);
      if (is_local && angle_between(center, isophote.center) > reach + isophote.radius) continue;
      if (is_local && isophote.radius < detail * kSmallestCloud) continue;
      area.rings.push_back(ring_along(isophote, center, cos(reach), detail));
    }
  }
  return areas;
}

SkyArea area_of_constellations(std::span<const Constellation* const> chosen, const Constellations& sky) {
  const auto is_chosen = [&](std::string_view abbreviation) {
    return std::ranges::any_of(chosen, [&](const Constellation* one) {
      return abbreviation.starts_with(one->abbreviation[0]) && one->abbreviation == abbreviation;
    });
  };
  std::vector<SkyRing> stretches;
  for (const Boundary& boundary : *sky.boundaries) {
    if (is_chosen(boundary.one) != is_chosen(boundary.other)) stretches.push_back(boundary.points);
  }
  SkyArea area{.holds_pole = is_chosen("UMi"), .longest_side = 0};
  while (!stretches.empty()) {
    const SkyRing& ring = area.rings.emplace_back(take_ring(stretches));
    for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++)
      area.longest_side = std::max(area.longest_side, length(ring[i] - ring[before]));
  }
  return area;
}

std::vector<ConstellationPart> parts_of(const Constellation& constellation, const Constellations& sky) {
  SkyArea whole = area_of_constellations(std::array{&constellation}, sky);
  if (whole.rings.size() != kSerpensParts.size()) return {{constellation.name, std::move(whole)}};
  // The head lies to the west of the tail.
  std::ranges::sort(whole.rings, {}, [](const SkyRing& ring) { return ring.front().x; });
  return {{std::string(kSerpensParts[0]), {{whole.rings[0]}}},
          {std::string(kSerpensParts[1]), {{whole.rings[1]}}}};
}

}  // namespace stereoatlas
