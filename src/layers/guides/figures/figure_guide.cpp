#include "layers/guides/figures/figure_guide.h"

namespace stereoatlas {
namespace {

constexpr int kMostUnknownFigureStars = 10;

struct Joint {
  SpacePoint point = kNowhere;
  StarIndex star = kNoStar;
};

// Finds where the lines of figures end.
class Joints {
 public:
  explicit Joints(const Scene& scene) : scene_(scene) {}

  Joint of(std::uint32_t hip) const {
    for (const StarTable* table : {&scene_.source.stars, &scene_.source.builtin}) {
      if (const auto row = table->find_hip(hip)) return at(*table, *row);
    }
    return {};
  }

  Joint of(const Located<std::string>& name) {
    const auto [known, is_new] = named_.try_emplace(name.value);
    if (is_new && unknown_ < kMostUnknownFigureStars) {
      const bool is_found = mistakes.attempt([&] {
        const FoundStar found = scene_.source.find(name.value, name.location);
        known->second = at(*found.table, found.row);
      });
      unknown_ += is_found ? 0 : 1;
    }
    return known->second;
  }

  Mistakes mistakes;

 private:
  Joint at(const StarTable& table, Row row) const {
    const StarIndex star = &table == &scene_.source.stars ? scene_.index_of(row) : kNoStar;
    return {star == kNoStar ? scene_.point_of(table, row) : scene_.points[star], star};
  }

  const Scene& scene_;
  std::map<std::string, Joint> named_;
  int unknown_ = 0;
};

// The middle of what shows of the figure, or kNowhere if too little does. On the sky, only the stars in
// `area` count, and the place lies in it.
SpacePoint name_place(const std::vector<Curve>& lines, const Scene& scene, const SkyField* field,
                      bool stays_near_stars, const SkyArea* area) {
  std::vector<Vec3> shown;
  std::size_t ends = 0;
  for (const Curve& line : lines) {
    for (const SpacePoint point : line.points) {
      const Vec3 sight = point - scene.observer;
      if (area != nullptr && !area->holds(unit(sight))) continue;
      ++ends;
      if (field == nullptr || field->shows(point)) shown.push_back(field == nullptr ? sight : unit(sight));
    }
  }
  if (shown.size() < std::clamp<std::size_t>(ends / 2, 1, 6)) return kNowhere;
  Vec3 sum;
  for (const Vec3 offset : shown) sum = sum + offset;
  const Vec3 middle = sum / static_cast<double>(shown.size());
  if (field == nullptr) return scene.observer + middle;

  // The middle of a long or bent figure (Hydra, Draco) lies in a neighbor, so move to its nearest star.
  const Vec3 nearest = *std::ranges::max_element(shown, {}, [&](Vec3 star) { return dot(star, middle); });
  const bool is_astray = area != nullptr ? !area->holds(unit(middle))
                                         : stays_near_stars && angle_between(nearest, middle) > degrees(7);
  return scene.observer + unit(is_astray ? nearest : middle) * kCelestialSphere.value;
}

}  // namespace

void FigureGuide::add_catalog_needs(CatalogNeeds& needs, const PlateOptions& plate) const {
  static const Constellations kUsual = read_builtin_constellations();
  // The plate reports any mistake when it is drawn.
  Mistakes().attempt([&] {
    for (const Figure& figure : figures(kUsual, plate.language)) {
      for (const auto& [from, to] : figure.named_lines)
        needs.add({.stars = {from.value, to.value}}, plate.language);
      for (const auto& [from, to] : figure.hip_lines) needs.hip_numbers.insert({from, to});
    }
  });
}

std::vector<Row> FigureGuide::bring_rows(StarSource& source, const PlateOptions& plate,
                                         const Constellations& constellations) const {
  if (plate.on_sky() || (names_.empty() && !file_)) return {};
  const StarTable& table = source.stars;
  std::vector<Row> rows;
  for (const Figure& figure : figures(constellations, plate.language)) {
    std::ranges::copy(figure_rows(figure.hip_lines, table), std::back_inserter(rows));
    for (const auto& [from, to] : figure.named_lines) {
      for (const std::optional<Row> row : {table.find(from.value), table.find(to.value)}) {
        if (row) rows.push_back(*row);
      }
    }
  }
  std::erase_if(rows, [&](Row row) { return !is_placed(table.positions()[row]); });
  return rows;
}

void FigureGuide::add_to_scene(PlateScene& plate) const {
  if (!plate.on_sky())
    add_figures({plate.scene.scenery, plate, nullptr}, figures(*plate.constellations, plate.language()));
}

void FigureGuide::add_to_chart(Scenery& scenery, const PlateScene& plate, const SkyField& field) const {
  add_figures({scenery, plate, &field}, figures(*plate.constellations, plate.language()));
}

void FigureGuide::add_figures(const Target& target, const std::vector<Figure>& chosen) const {
  Joints joints(target.plate.scene);
  for (const Figure& figure : chosen) {
    std::vector<Curve> lines;
    std::size_t selected = 0;
    const auto add = [&](const auto& ends) {
      const Joint from = joints.of(ends.first), to = joints.of(ends.second);
      const bool both_selected = from.star != kNoStar && to.star != kNoStar;
      selected += both_selected ? 1 : 0;
      if (is_placed(from.point) && is_placed(to.point) && (target.field != nullptr || both_selected))
        lines.push_back(
            {.points = {from.point, to.point}, .color = color, .from_star = from.star, .to_star = to.star});
    };
    std::ranges::for_each(figure.hip_lines, add);
    std::ranges::for_each(figure.named_lines, add);
    // Unasked, a figure appears only if much of it has stars, and on a tiny chart only the chart's own does.
    const bool is_lost = target.field != nullptr && target.field->is_tiny &&
                         target.plate.subject != nullptr && target.plate.subject->name != figure.name;
    if (!is_default || (3 * selected >= figure.hip_lines.size() && !is_lost))
      add_figure(target, figure, std::move(lines));
  }
  joints.mistakes.throw_if_any();
}

void FigureGuide::add_name(const Target& target, Note note, const std::vector<Curve>& lines,
                           bool stays_near_stars) const {
  note.at = name_place(lines, target.plate.scene, target.field, stays_near_stars, note.area.get());
  note.color = color;
  note.in_paper = target.field != nullptr;
  if (is_placed(note.at) && !note.text.empty()) target.scenery.notes.push_back(std::move(note));
}

}  // namespace stereoatlas
