#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "core/text/language.h"
#include "table/star_table.h"

namespace stereoatlas {

// The catalog of a job that names none.
inline constexpr std::string_view kDefaultCatalog = "standard";

// The stars of the default catalog. The Sun is row 0.
StarTable read_builtin_stars();

// The catalogs that need no file of the user's.
std::vector<std::string> builtin_catalog_names();
// `name` must be one of those. Throws an Error at `asked_at` if it needs a package that is not installed.
StarTable read_builtin_catalog(std::string_view name, const Location& asked_at = {});

// The standard catalog's credit says all that those of the other built-in stars do. They are in `language`.
void drop_implied_credits(std::vector<std::string>& credits, const Language& language);

}  // namespace stereoatlas
