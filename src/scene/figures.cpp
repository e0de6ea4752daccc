#include "scene/figures.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.h"

namespace stereoatlas {
namespace {

struct Joint {
  SpacePoint point = kNowhere;
  StarIndex star = kNoStar;
};

Joint joint_of(std::uint32_t hip, const Scene& scene) {
  if (const auto row = scene.source.stars.find_hip(hip)) {
    const StarIndex star = scene.index_of(*row);
    return {star == kNoStar ? scene.point_of(scene.source.stars, *row) : scene.points[star], star};
  }
  if (const auto row = scene.source.builtin.find_hip(hip))
    return {scene.point_of(scene.source.builtin, *row)};
  return {};
}

std::vector<Curve> lines_of(const Constellation& constellation, const Scene& scene, const Guide& guide,
                            const SkyField* field) {
  const bool is_beside_subject =
      field != nullptr && field->subject != nullptr && field->subject != &constellation;
  std::vector<Curve> lines;
  std::size_t selected = 0;
  for (const auto& [first, second] : constellation.figure) {
    const Joint from = joint_of(first, scene);
    const Joint to = joint_of(second, scene);
    const bool both_selected = from.star != kNoStar && to.star != kNoStar;
    selected += both_selected ? 1 : 0;
    if (!is_placed(from.point) || !is_placed(to.point) || (field == nullptr && !both_selected)) continue;
    lines.push_back({.points = {from.point, to.point},
                     .role = is_beside_subject ? Role::faint_figure : Role::figure,
                     .color = guide.color,
                     .from_star = from.star,
                     .to_star = to.star});
  }
  // Unasked, a figure appears only if much of it has stars.
  if (guide.is_default && 3 * selected < constellation.figure.size()) lines.clear();
  return lines;
}

// The middle of what shows of the figure, or kNowhere if too little does.
SpacePoint name_place(const std::vector<Curve>& lines, const Scene& scene, const SkyField* field) {
  std::vector<Vec3> shown;
  for (const Curve& line : lines) {
    for (const SpacePoint point : line.points) {
      if (field == nullptr) {
        shown.push_back(point - scene.observer);
      } else if (field->shows(point)) {
        shown.push_back(unit(point - scene.observer));
      }
    }
  }
  if (shown.size() < std::max<std::size_t>(1, std::min<std::size_t>(6, lines.size()))) return kNowhere;
  const auto mean = [&] {
    Vec3 sum;
    for (const Vec3 offset : shown) sum = sum + offset;
    return sum / static_cast<double>(shown.size());
  };
  if (field == nullptr) return scene.observer + mean();
  // The middle of a long or divided figure (Hydra, Serpens) lies in a neighbor, so move to its nearest star.
  const Vec3 middle = mean();
  const Vec3 nearest = *std::ranges::max_element(shown, {}, [&](Vec3 star) { return dot(star, middle); });
  return scene.observer +
         unit(angle_between(nearest, middle) > degrees(7) ? nearest : middle) * kCelestialSphere.value;
}

}  // namespace

const Constellation& constellation_named(const Located<std::string>& name,
                                         const Constellations& constellations) {
  if (const Constellation* found = constellations.find(name.value)) return *found;
  std::vector<std::string> names;
  for (const Constellation& constellation : constellations.all) names.push_back(constellation.name);
  throw Error(name.location, fmt::format("there is no constellation '{}'", name.value),
              suggest_name(name.value, names));
}

std::vector<Row> figure_rows(const Constellation& constellation, const StarTable& table) {
  std::vector<Row> rows;
  for (const auto& [first, second] : constellation.figure) {
    for (const std::uint32_t hip : {first, second}) {
      if (const auto row = table.find_hip(hip)) rows.push_back(*row);
    }
  }
  return rows;
}

bool add_figure_guide(Scenery& scenery, const Scene& scene, const Guide& guide, const SkyField* field,
                      const Constellations& constellations) {
  if (guide.kind != GuideKind::figures && guide.kind != GuideKind::constellation_names) return false;
  std::vector<const Constellation*> chosen;
  for (const auto& name : guide.constellations) chosen.push_back(&constellation_named(name, constellations));
  if (chosen.empty()) {
    for (const Constellation& constellation : constellations.all) chosen.push_back(&constellation);
  }
  for (const Constellation* constellation : chosen) {
    std::vector<Curve> lines = lines_of(*constellation, scene, guide, field);
    if (guide.kind == GuideKind::figures) {
      std::ranges::move(lines, std::back_inserter(scenery.curves));
    } else if (const SpacePoint place = name_place(lines, scene, field); is_placed(place)) {
      scenery.notes.push_back({.at = place,
                               .text = constellation->name,
                               .role = NoteRole::constellation,
                               .color = guide.color,
                               .in_paper = field != nullptr});
    }
  }
  return true;
}

}  // namespace stereoatlas
