#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/language.h"
#include "sky/builtin/constellations.h"

// Other ways to join the stars than the usual figures. Each is read when first asked for, on any thread.
namespace stereoatlas {

struct FigureSet {
  std::string_view name, file, credit;
};

// The first is the usual one, which Constellations has.
inline constexpr auto kFigureSets = std::to_array<FigureSet>({
    {"stellarium", "figures.txt", phrase("Figures: Stellarium (CC BY-SA 4.0)")},
    {"iau", "iau.txt", phrase("Figures: IAU, via Stellarium (CC BY-SA 4.0)")},
    {"sky_and_telescope", "sky_and_telescope.txt",
     phrase("Figures: Sky & Telescope, via Krizak, Piskor and Zotti (CC BY-SA 2.0)")},
    {"rey", "rey.txt", phrase("Figures: H. A. Rey, via Richards and Zotti (CC BY-SA 4.0)")},
    {"hlad", "hlad.txt", phrase("Figures: O. Hlad, via M. Brož (GPL-2)")},
});

// The usual set for a name that no other has.
const FigureSet& figure_set_named(std::string_view name);
// The 88 with that set's figures, and no boundaries.
const Constellations& constellations_of(const FigureSet& set);

struct Asterism {
  std::vector<std::string> names;  // the printed one first
  bool is_well_known = false;
  HipLines figure;
};

const std::vector<Asterism>& asterisms();
// By any of its names, in any letter case and with or without "the"; null if there is none.
const Asterism* find_asterism(std::string_view name);

}  // namespace stereoatlas
