#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "catalog/catalog_options.h"
#include "catalog/catalog_report.h"
#include "catalog/star_table.h"

namespace stereoatlas {

// What is wanted of a catalog, so that the rest is neither parsed nor kept.
struct ReadRequest {
  // Of the file's own columns; unset for all of them. The standard columns are always read.
  std::optional<std::vector<std::string>> columns;
  // Picks from each batch of rows, on any thread; unset to keep all. It sees only `filter_columns`.
  std::function<std::vector<Row>(const StarTable&)> filter;
  std::vector<std::string> filter_columns;
  // Whether a table with names but no positions is accepted, to be joined to another.
  bool allow_annotations = false;
};

struct Catalog {
  StarTable stars;
  CatalogReport report;
};

// The files that read_catalog() opens, with globs expanded and any ReadMe.
std::vector<std::string> catalog_files(const CatalogOptions& options);

Catalog read_catalog(const CatalogOptions& options, const ReadRequest& request = {});

}  // namespace stereoatlas
