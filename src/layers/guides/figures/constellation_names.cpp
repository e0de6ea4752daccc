#include "layers/figures/sky_areas.h"
#include "layers/guides/figures/figure_guide.h"
#include "plate/kinds.h"

namespace stereoatlas {
namespace {

constexpr double kYearsOfSameFigures = 10000;

class ConstellationNames final : public FigureGuide {
  void declare_own(Keys& keys) override {
    keys.add("of", names_, "The constellations.").default_text("all");
    keys.shorthand("of");
  }

  std::vector<Figure> figures(const Constellations& usual, const Language& language) const override {
    return chosen_constellations(names_, usual, language);
  }

  std::vector<Row> bring_rows(StarSource& /*source*/, const PlateOptions& /*plate*/,
                              const Constellations& /*constellations*/) const override {
    return {};
  }

  // Each part of a constellation is named inside its border, unless the borders no longer hold the figures,
  // as from another star or in another age.
  void add_figure(const Target& target, const Figure& figure, std::vector<Curve> lines) const override {
    const Scene& scene = target.plate.scene;
    const Constellations& constellations = *target.plate.constellations;
    const auto named = [&](const std::string& name) {
      return Note{.text = scene.language().name(NameOf::constellation, name),
                  .role = NoteRole::constellation};
    };
    const auto shows = [&](const Curve& line) {
      return std::ranges::any_of(line.points, target.field->shows);
    };
    if (target.field == nullptr || scene.observer != kOrigin ||
        std::abs(scene.source.stars.columns().epoch - 2000) > kYearsOfSameFigures)
      return add_name(target, named(figure.name), lines, true);
    if (std::ranges::none_of(lines, shows)) return;

    const Constellation& whole = *constellations.find(figure.name);
    for (ConstellationPart& part : parts_of(whole, constellations)) {
      Note note = named(part.name);
      note.area = share(frame_from_icrs(scene.source.frame) * std::move(part.area));
      note.short_text = whole.abbreviation;
      add_name(target, std::move(note), lines, true);
    }
  }
};

const bool kConstellationNames =
    add_kind<Guide, ConstellationNames>("constellation_names", "The constellations' names.");

}  // namespace

}  // namespace stereoatlas
