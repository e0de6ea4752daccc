#include "scene/bodies.h"

#include <algorithm>

#include "core/lists.h"
#include "filter/expression.h"
#include "table/motion.h"
#include "table/star_builder.h"

namespace stereoatlas {
namespace {

Body body_of(const ObjectShape& shape, const Scene& scene, const StarTable& table, Row row) {
  const SpacePoint position = table.positions()[row];
  const bool has_distance = is_placed(position) && position != kOrigin;
  const Vec3 sight = has_distance ? unit(position - kOrigin) : table.directions()[row];
  const double far = has_distance ? distance(position, kOrigin).value : kCelestialSphere.value;
  const auto [east, north] = sky_axes(sight);
  const Vec3 along = north * cos(shape.position_angle) + east * sin(shape.position_angle);
  const double major = far * tan(std::min(shape.major, degrees(120)) / 2);
  const double minor = far * tan(std::min(shape.minor, degrees(120)) / 2);
  const Rotation turn = frame_from_icrs(scene.source.frame);
  return {
      shape.type,
      scene.point_of(table, row),
      {turn * along * major, turn * cross(sight, along) * minor, turn * sight * std::sqrt(major * minor)}};
}

}  // namespace

std::vector<Body> bodies_among_stars(const Scene& scene) {
  const StarTable& table = scene.source.stars;
  const ObjectShapes shapes(table);
  std::vector<Body> bodies;
  for (StarIndex star = 0; shapes.may_have_any() && star < scene.rows.size(); ++star) {
    const std::optional<ObjectShape> shape = shapes.of(scene.rows[star]);
    if (!shape) continue;
    Body& body = bodies.emplace_back(body_of(*shape, scene, table, scene.rows[star]));
    body.star = star;
    // One that a sky chart has moved to the back keeps its apparent size.
    const double moved_out = distance(scene.points[star], scene.observer) / distance(body.at, scene.observer);
    for (Vec3& radius : body.radii)
      radius = radius * (moved_out > 1 && std::isfinite(moved_out) ? moved_out : 1);
    body.at = scene.points[star];
  }
  return bodies;
}

std::vector<Body> bodies_of_guide(const Scene& scene, const Guide& guide) {
  const StarTable objects = seen_from(deep_sky_objects(), scene.source.stars.viewpoint());
  std::vector<Row> rows = all_rows(objects.size());
  if (guide.where)
    rows = Expression(*guide.where, {objects, scene.source.builtin, scene.source.frame, scene.language()})
               .filter(rows);
  const std::span<const double> ranks = objects.numbers("rank");
  if (guide.is_default) std::erase_if(rows, [&](Row row) { return ranks[row] > 2; });
  std::ranges::stable_sort(rows, {},
                           [&](Row row) { return std::pair(ranks[row], nan_last(objects.mag()[row])); });
  const ObjectShapes shapes(objects);
  std::vector<Body> bodies;
  for (const Row row : rows) {
    const std::optional<ObjectShape> shape = shapes.of(row);
    if (!shape) continue;
    Body& body = bodies.emplace_back(body_of(*shape, scene, objects, row));
    body.row = row;
    body.rank = guide.where ? 0 : static_cast<int>(ranks[row]);
    // As on any chart, the lesser ones go by their numbers.
    body.name = ranks[row] > 1 ? scene.language().name(NameOf::star, objects.name(row))
                               : printed_name(objects, row, scene.naming, scene.language());
    body.color = guide.color;
  }
  return bodies;
}

}  // namespace stereoatlas
