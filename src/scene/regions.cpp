#include "scene/regions.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "core/text/text.h"
#include "filter/expression.h"
#include "scene/hull.h"
#include "scene/routes.h"

namespace stereoatlas {
namespace {

constexpr std::array kRegionColors{rgb(0x2F7FD0), rgb(0xD9822B), rgb(0x2E9E5B), rgb(0x9A5CC8),
                                   rgb(0xD04F6E), rgb(0x1FA3A8), rgb(0xA8981F), rgb(0x8A6A50)};
constexpr std::size_t kMostRegionsByColumn = 64;
// One star, or stars on a line, are given a body this share of the scene's radius.
constexpr double kLeastBody = 0.04;

std::vector<Row> member_rows(const Scene& scene, const RegionOptions& options) {
  const auto positions = scene.source.stars.positions();
  std::vector<Row> rows;
  if (options.where || options.within || options.stars.empty()) {
    const SpacePoint center = options.around ? scene.source.locate_in_icrs(*options.around) : kOrigin;
    const Parsecs reach = options.within.value_or(Parsecs(kInfinity));
    std::ranges::copy_if(scene.rows, std::back_inserter(rows),
                         [&](Row row) { return distance(positions[row], center).value <= reach.value; });
    if (options.where) rows = Expression(*options.where, scene.source).filter(rows);
  }
  for (const auto& name : options.stars) rows.push_back(scene.rows[placed_star(scene, name)]);
  std::ranges::sort(rows);
  rows.erase(std::ranges::unique(rows).begin(), rows.end());
  return rows;
}

std::map<std::string, std::vector<Row>> named_groups(const Scene& scene, const RegionOptions& options) {
  std::vector<Row> rows = member_rows(scene, options);
  std::map<std::string, std::vector<Row>> groups;
  if (!options.by) {
    if (!rows.empty()) groups[options.name] = std::move(rows);
    return groups;
  }
  const std::vector<std::string> values = Expression(*options.by, scene.source).texts(rows);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!values[i].empty()) groups[values[i]].push_back(rows[i]);
  }
  if (groups.size() > kMostRegionsByColumn) {
    throw Error(options.by->location,
                fmt::format("'{}' would give {}; the limit is {}", options.by->value,
                            count_of(groups.size(), "region"), kMostRegionsByColumn),
                "Name a column with a few values, such as an owner, or narrow the stars with 'where'.");
  }
  return groups;
}

// The corners of an icosahedron whose faces are `margin` from the point.
void add_cushion(std::vector<SpacePoint>& points, SpacePoint center, Parsecs margin) {
  constexpr double kGolden = std::numbers::phi;
  const double scale = margin.value * std::numbers::sqrt3 / (kGolden * kGolden);
  for (const double a : {-scale, scale}) {
    for (const double b : {-scale * kGolden, scale * kGolden})
      points.insert(points.end(), {center + Vec3{0, a, b}, center + Vec3{a, b, 0}, center + Vec3{b, 0, a}});
  }
}

std::vector<HullFace> hull_of(const std::vector<SpacePoint>& points, Parsecs margin, Parsecs least_body) {
  std::vector<HullFace> faces = margin > Parsecs() ? std::vector<HullFace>{} : convex_hull(points);
  if (!faces.empty()) return faces;
  std::vector<SpacePoint> cushions;
  for (const SpacePoint point : points)
    add_cushion(cushions, point, margin > Parsecs() ? margin : least_body);
  return convex_hull(cushions);
}

void add_region(Scene& scene, const std::string& name, const std::vector<Row>& rows,
                const RegionOptions& options) {
  Region region{.name = name,
                .color = options.color.value_or(kRegionColors[scene.regions.size() % kRegionColors.size()])};
  std::vector<SpacePoint> points;
  Vec3 sum;
  for (const Row row : rows) {
    region.stars.push_back(scene.index_of(row));
    sum = sum + (points.emplace_back(scene.point_of(scene.source.stars, row)) - kOrigin);
  }
  for (HullFace& face : hull_of(points, options.margin, scene.radius * kLeastBody)) {
    face.push_back(face.front());
    scene.scenery.facets.push_back({{.points = std::move(face), .role = Role::edge, .color = region.color}});
  }
  if (!name.empty()) {
    scene.scenery.notes.push_back(
        {kOrigin + sum / static_cast<double>(rows.size()), name, NoteRole::region, region.color});
  }
  scene.regions.push_back(std::move(region));
}

}  // namespace

Diagnostics add_regions(Scene& scene, std::span<const RegionOptions> regions) {
  Diagnostics warnings;
  for (const RegionOptions& options : regions) {
    const auto groups = named_groups(scene, options);
    for (const auto& [name, rows] : groups) add_region(scene, name, rows, options);
    if (groups.empty()) {
      warnings.push_back({options.location,
                          "this region is left out, because none of the plate's stars is in it",
                          "Loosen its conditions, or widen 'stars'."});
    }
  }
  return warnings;
}

}  // namespace stereoatlas
