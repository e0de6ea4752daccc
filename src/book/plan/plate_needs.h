#pragma once

#include <set>

#include "book/book_options.h"
#include "filter/star_query.h"

namespace stereoatlas {

// What plates ask of their catalogs, so that no more than that is read. A job key that holds an expression, a
// template or a star's name must be added here; tests/pipeline/plate_needs_test.cpp fails until it is.
struct CatalogNeeds {
  std::vector<StarQuery> queries;
  std::set<std::string> expressions;  // and templates; they name columns, and stars in quotes
  std::set<std::string> stars;
  bool figure_stars = false;  // those that the constellations' figures join

  // Of an entry with a series, only what is known before the series is expanded.
  void add(const PlateEntry& entry);
  void add(const MatterOptions& page);
};

// Whether the entry has a series that cannot be expanded without its stars.
bool series_needs_stars(const PlateEntry& entry);

}  // namespace stereoatlas
