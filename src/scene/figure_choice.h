#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/text/language.h"
#include "scene/figure_file.h"
#include "scene/guide.h"
#include "sky/builtin/constellations.h"

namespace stereoatlas {

// A constellation's figure, an asterism or a user's own, before its stars are looked up.
struct Figure {
  std::string name;
  HipLines hip_lines;
  decltype(OwnFigure::lines) named_lines;
};

// Throws an Error that offers the nearest name.
const Constellation& constellation_named(const Located<std::string>& name,
                                         const Constellations& constellations);
// The Latin name for one in the language. A name that is Latin already, or neither, stays.
std::string english_constellation(std::string_view name, const Constellations& constellations,
                                  const Language& language);
// The guide with the English names of its constellations or asterisms.
Guide with_english_names(Guide guide, const Constellations& constellations, const Language& language);

// Those that a guide draws or names; none for a guide of another kind. `usual` has the usual set's figures.
// Throws for a name under `of` that is unknown.
std::vector<Figure> figures_of(const Guide& guide, const Constellations& usual);

// The line of credit that the guide's figures need; empty if it has none that are built in.
std::string_view figure_credit(const Guide& guide);

}  // namespace stereoatlas
