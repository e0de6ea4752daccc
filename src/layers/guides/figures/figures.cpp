#include "layers/guides/figures/figure_guide.h"
#include "plate/kinds.h"
#include "sky/builtin/figure_sets.h"

namespace stereoatlas {
namespace {

class Figures final : public FigureGuide {
  void declare_own(Keys& keys) override {
    std::vector<std::string> sets;
    for (const FigureSet& set : kFigureSets) sets.emplace_back(set.name);
    keys.add("of", names_, "The constellations, or figures of your `file`.").default_text("all");
    keys.add("set", set_, "Whose way of joining the stars.").names(sets).default_text("`" + sets[0] + "`");
    keys.add("file", file_, "A table of your own figures, with the columns `figure` and `stars`.").path();
    keys.one_of({"set", "file"});
    keys.shorthand("of");
    // Its mistakes are reported with the job's.
    keys.check([this](const YamlNode& /*map*/) {
      if (file_) chosen_own_figures(names_, *file_);
    });
  }

  LayerNeeds needs(const PlateOptions& plate) const override {
    LayerNeeds all{.every_star = plate.guides.has_value()};
    if (!file_) all.credits.emplace_back(figure_set_named(set_ ? set_->value : "").credit);
    return all;
  }

  std::vector<Figure> figures(const Constellations& usual, const Language& language) const override {
    if (file_) return chosen_own_figures(names_, *file_);
    return chosen_constellations(names_, set_ ? constellations_of(figure_set_named(set_->value)) : usual,
                                 language);
  }

  void add_figure(const Target& target, const Figure& figure, std::vector<Curve> lines) const override {
    const Constellation* subject = target.plate.subject;
    const bool is_beside_subject = !file_ && subject != nullptr && subject->name != figure.name;
    if (file_) add_name(target, {.text = figure.name, .role = NoteRole::constellation}, lines, false);
    add_lines(target, std::move(lines), is_beside_subject ? Role::faint_figure : Role::figure);
  }

  std::optional<Located<std::string>> set_;
};

const bool kFigures =
    add_kind<Guide, Figures>("figures", "Constellation figures, at their stars' true depths.");

}  // namespace

}  // namespace stereoatlas
