#pragma once

#include "catalog/read_catalog.h"
#include "filter/selection.h"

// Selections turned into filters that run while a file is read. They may keep too much, never too little:
// each selection is still applied in full afterwards.
namespace stereoatlas {

// One use of a catalog.
struct StarWant {
  SelectionOptions selection;
  Frame frame = Frame::equatorial;
  // Other catalogs add columns to it and may give a star another distance, so only a generous reach applies.
  bool merged = false;
};

// How far from the Sun any wanted star can be; infinite if there is no limit. A star that `known` lacks is
// put at the Sun, so a caller checks again once it has read the catalog.
Parsecs reach_of_wants(const std::vector<StarWant>& wants, const StarSource& known);

std::vector<RowFilter> pushed_filters(const std::vector<StarWant>& wants, Parsecs reach);

// The stars from which the selections measure.
std::vector<std::string> stars_named_in(const std::vector<StarWant>& wants);

}  // namespace stereoatlas
