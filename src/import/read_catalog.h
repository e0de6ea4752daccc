#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "import/catalog_options.h"
#include "import/catalog_report.h"
#include "table/star_table.h"

namespace stereoatlas {

// A catalog with more malformed rows than this is refused.
inline constexpr std::size_t kMostMalformedRows = 5;

// Picks from each batch of rows, on any thread. Its table may have only `columns`, dist and parallax.
struct RowFilter {
  std::vector<std::string> columns;
  std::function<std::vector<Row>(const StarTable&)> keep;
};

// What is wanted of a catalog, so that the rest is neither parsed nor kept.
struct ReadRequest {
  // Which of the file's own columns; unset for all of them. The standard columns are always read.
  std::function<bool(std::string_view)> wants_column;
  std::vector<RowFilter> filters;  // in turn, so the cheapest should be first
  // Stars that pass whatever the filters say, by any name that StarTable::find() takes.
  std::vector<std::string> kept_names;
  // Whether a table with names but no positions is accepted, to be joined to another.
  bool allow_annotations = false;
  // Gives the stars of the default catalog, for a caller that has them already.
  std::function<StarTable()> builtin;
};

struct Catalog {
  StarTable stars;
  CatalogReport report;
};

// The `format` in the report on a built-in catalog.
inline constexpr std::string_view kBuiltinFormat = "built in";

// Whether the path is a built-in catalog's name. A file of that name wins, unless it is "hipparcos".
bool is_builtin(const CatalogOptions& options);

// The files that read_catalog() opens, with globs expanded and any ReadMe.
std::vector<std::string> catalog_files(const CatalogOptions& options);

Catalog read_catalog(const CatalogOptions& options, const ReadRequest& request = {});
// From the content of a file, which `options.name` names in messages.
Catalog read_catalog_bytes(std::string_view bytes, const CatalogOptions& options,
                           const ReadRequest& request = {});

}  // namespace stereoatlas
