#pragma once

#include <functional>
#include <string>
#include <vector>

#include "book/plan/plate_needs.h"
#include "import/catalog_options.h"

namespace stereoatlas {

struct Job;

// The files that a job's catalogs are read from, with globs expanded. They decide whether it is up to date.
std::vector<std::string> catalog_inputs(const Job& job);

// What will be asked of a set of catalogs, so that no more of them is read.
struct CatalogDemand {
  std::vector<CatalogOptions> catalogs;
  CatalogNeeds needs;
  bool all_columns = false;
  // Whether a table with no positions, when listed alone, adds to the built-in stars.
  bool annotates_builtin = false;
  // Whether a series will add to the needs. A pipe cannot be read again, and so is then read whole.
  bool may_grow = false;
};

// Of the entries as the job lists them. The plates of a series are added once it is expanded.
CatalogDemand demand_of(const Job& job);

// Tells which of a file's own columns are wanted; unset if all are.
std::function<bool(std::string_view)> wanted_columns(const CatalogDemand& demand);
// The stars that must be read whether or not they are selected.
std::vector<std::string> wanted_stars(const CatalogNeeds& needs);

}  // namespace stereoatlas
