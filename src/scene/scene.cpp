#include "scene/scene.h"

#include <algorithm>

#include "core/free_memory.h"

namespace stereoatlas {
namespace {

// The Sun if the stars surround it fairly evenly or gather about it, or else the middle of their box.
SpacePoint natural_center(const std::vector<SpacePoint>& points) {
  SpacePoint low{kInfinity, kInfinity, kInfinity};
  SpacePoint high{-kInfinity, -kInfinity, -kInfinity};
  Vec3 sum_of_directions;
  double count = 0;
  for (const SpacePoint point : points) {
    if (!is_placed(point)) continue;
    if (const double reach = distance(point, kOrigin).value; reach > 0)
      sum_of_directions = sum_of_directions + (point - kOrigin) / reach;
    ++count;
    low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
  }
  if (std::isinf(low.x)) return kOrigin;
  const SpacePoint middle = lerp(low, high, 0.5);
  const bool lie_all_round = count >= 10 && length(sum_of_directions) < 0.3 * count;
  return lie_all_round || distance(middle, kOrigin) < distance(low, high) * 0.12 ? kOrigin : middle;
}

}  // namespace

Vec3 Facet::normal() const {
  const auto& corners = outline.points;
  Vec3 sum;
  for (std::size_t i = 2; i < corners.size(); ++i)
    sum = sum + cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  return unit(sum);
}

std::optional<Parsecs> Scene::crowd_radius(Parsecs limit) const {
  constexpr std::size_t kFewest = 30;
  if (points.size() < kFewest) return std::nullopt;
  std::vector<Parsecs> distances;
  distances.reserve(points.size());
  for (const SpacePoint point : points) distances.push_back(distance(point, center));
  const auto place = static_cast<long>(distances.size() * 9 / 10);
  if (std::ranges::count_if(distances, [&](Parsecs one) { return one < limit; }) <= place)
    return std::nullopt;
  std::ranges::nth_element(distances, distances.begin() + place);
  return distances[place] > Parsecs() ? std::optional(distances[place]) : std::nullopt;
}

StarIndex Scene::index_of(Row row) const {
  const auto found = std::ranges::lower_bound(rows, row);
  return found != rows.end() && *found == row ? static_cast<StarIndex>(found - rows.begin()) : kNoStar;
}

SpacePoint Scene::point_of(const StarTable& table, Row row) const {
  const SpacePoint position = table.positions()[row];
  const Rotation turn = frame_from_icrs(source.frame);
  return is_placed(position) ? turn * position
                             : observer + turn * table.directions()[row] * kCelestialSphere.value;
}

Scene make_scene(StarSource source, std::vector<Row> rows, const SelectionOptions& selection,
                 const LinkRule& links) {
  Scene scene{.source = std::move(source), .rows = std::move(rows)};
  const StarTable& table = scene.source.stars;
  const Rotation turn = frame_from_icrs(scene.source.frame);
  const auto positions = table.positions();
  scene.observer = turn * table.viewpoint();
  scene.points.reserve(scene.rows.size());
  for (const Row row : scene.rows) scene.points.push_back(turn * positions[row]);
  scene.links = find_links(scene.points, links);
  return_free_memory(scene.points.size());

  if (selection.sector) {
    scene.center = selection.sector->center;
  } else if (selection.around) {
    scene.center = scene.source.locate(*selection.around);
  } else {
    scene.center = selection.within || selection.nearest ? kOrigin : natural_center(scene.points);
  }
  double farthest = 0;
  for (StarIndex star = 0; star < scene.points.size(); ++star) {
    const Vec3 offset = scene.points[star] - scene.center;
    if (is_placed(scene.points[star])) {
      farthest = std::max(farthest, dot(offset, offset));
    } else {
      scene.points[star] = scene.point_of(table, scene.rows[star]);
    }
  }
  scene.radius = Parsecs(farthest > 0 ? std::sqrt(farthest) : selection.within.value_or(1_pc).value);
  // A selection that nearly fills its sphere takes the sphere's round radius.
  if (selection.within && !selection.sector && *selection.within < scene.radius * 1.5)
    scene.radius = std::max(scene.radius, *selection.within);
  return scene;
}

}  // namespace stereoatlas
