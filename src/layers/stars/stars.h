#pragma once

#include <span>
#include <string>
#include <vector>

#include "plate/plate_scene.h"

namespace stereoatlas {

// The steps of the layer of stars, in their order.

// For a medium that shows only so many. It keeps the one at the center, the prominent ones, those on routes
// or in the figure of the chart's constellation, and the brightest.
void keep_brightest(ShownPoints& points, const PlateScene& plate, std::size_t most);

// Millions of dots would print as a blot, and take a viewer minutes. So of a panel with more than half a
// million stars only a sample is drawn: the brightest, those that the job picks out, and of the rest a number
// that grows as the root of their crowding. The others become the panel's undrawn stars.
void thin_crowd(Panel& panel, const PlateScene& plate);

// The specks of a crowd are its smallest plain dots, which may be printed paler.
Millimeters finest_speck(const Medium& medium);
bool is_speck(const Symbol& symbol, Millimeters finest);

// Makes the specks of such a sample paler, so that the bright stars and the names stand out.
void lighten_crowd(Symbols& symbols, const ProjectedScene& view, const Medium& medium);

struct StarSizes {
  std::vector<Millimeters> diameters;  // one for each row
  KeySection key;
};

StarSizes size_stars(const PlateScene& plate, std::span<const Row> rows, const Medium& medium, double area);

struct StarColors {
  std::vector<Color> colors;  // one for each row
  KeySection key;
  bool are_pale = false;  // the stars' own colors, on white
};

StarColors color_stars(const PlateScene& plate, std::span<const Row> rows, const Palette& palette);

// Of the `shown` points. `area` is that of the windows that show them, in square millimeters: crowded stars
// are drawn smaller.
Symbols make_symbols(const PlateScene& plate, std::span<const StarIndex> shown, const Medium& medium,
                     double area);

// Where tens of thousands of specks lie several deep, they print as a blot. So they are made paler, until the
// tone grows with the logarithm of their number, and only the densest place is solid.
void lighten_dense_parts(Symbols& symbols, const ProjectedScene& view, const PlateScene& plate,
                         const Medium& medium);

// Makes one place of each multiple system whose stars the view cannot tell apart: one symbol, one stalk, and
// one line to each neighbor. The companions stay among the view's stars, hidden. One that a rule styles or
// marks keeps its own symbol.
void join_multiple_stars(ProjectedScene& view, Symbols& symbols, const PlateScene& plate);

// The labels worth trying for a view, the most important first.
std::vector<WantedLabel> choose_labels(const PlateScene& plate, const ProjectedScene& view,
                                       const Symbols& symbols, const LabelRoom& room, const Palette& palette);

// "Sirius A, B" for components of one system, and else the names in turn.
std::string shared_name(const std::vector<std::string>& names);

}  // namespace stereoatlas
