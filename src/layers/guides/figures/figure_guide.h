#pragma once

#include <optional>
#include <string>
#include <vector>

#include "layers/figures/figure_choice.h"
#include "layers/guides/guide.h"
#include "plate/plate_scene.h"

namespace stereoatlas {

// A guide that joins stars, or names the figures that they make. Its lines are tied to their stars, so they
// have true depth and move with the epoch. Under a camera a line is drawn only if both its stars are
// selected, and a figure that the job names brings its stars along.
class FigureGuide : public Guide {
 protected:
  // What a figure is added to. `field` is null under a camera.
  struct Target {
    Scenery& scenery;
    const PlateScene& plate;
    const SkyField* field;
  };

  virtual std::vector<Figure> figures(const Constellations& usual, const Language& language) const = 0;
  // Its lines have their ends and their color, but no role yet.
  virtual void add_figure(const Target& target, const Figure& figure, std::vector<Curve> lines) const = 0;

  void add_catalog_needs(CatalogNeeds& needs, const PlateOptions& plate) const override;
  std::vector<Row> bring_rows(StarSource& source, const PlateOptions& plate,
                              const Constellations& constellations) const override;
  void add_to_scene(PlateScene& plate) const override;
  void add_to_chart(Scenery& scenery, const PlateScene& plate, const SkyField& field) const override;
  // Throws an Error for a user's unknown stars.
  void add_figures(const Target& target, const std::vector<Figure>& chosen) const;

  // In the middle of what shows of the figure, unless too little does. On the sky, only the stars in the
  // note's area count, and the place lies in it.
  void add_name(const Target& target, Note note, const std::vector<Curve>& lines,
                bool stays_near_stars) const;

  FigureNames names_;
  std::optional<Located<std::string>> file_;
};

}  // namespace stereoatlas
