#include "layers/guides/figures/figure_guide.h"
#include "plate/kinds.h"
#include "sky/builtin/figure_sets.h"

namespace stereoatlas {
namespace {

class Asterisms final : public FigureGuide {
  void declare_own(Keys& keys) override {
    keys.add("of", names_, "The asterisms.").default_text("the best known");
    keys.shorthand("of");
  }

  LayerNeeds needs(const PlateOptions& /*plate*/) const override {
    return {.every_star = true, .credits = {std::string(kFigureSets.front().credit)}};
  }

  std::vector<Figure> figures(const Constellations& /*usual*/, const Language& language) const override {
    return chosen_asterisms(names_, language);
  }

  void add_figure(const Target& target, const Figure& figure, std::vector<Curve> lines) const override {
    add_name(
        target,
        {.text = target.plate.language().name(NameOf::asterism, figure.name), .role = NoteRole::asterism},
        lines, false);
    add_lines(target, std::move(lines), Role::asterism);
  }

  void add_catalog_needs(CatalogNeeds& needs, const PlateOptions& plate) const override {
    if (!is_default) FigureGuide::add_catalog_needs(needs, plate);
  }

  // Unasked, it is the one that the chart is of.
  void add_to_chart(Scenery& scenery, const PlateScene& plate, const SkyField& field) const override {
    if (!is_default) return FigureGuide::add_to_chart(scenery, plate, field);
    if (!plate.target.asterism.empty())
      Asterisms().add_figures({scenery, plate, &field}, chosen_asterisms({{plate.target.asterism}}, {}));
  }
};

const bool kAsterisms = add_kind<Guide, Asterisms>(
    "asterisms", "Well-known patterns that are no constellations, such as the Summer Triangle.");

}  // namespace

}  // namespace stereoatlas
