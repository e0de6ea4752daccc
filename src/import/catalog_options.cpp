#include "import/catalog_options.h"

#include "import/convert/cell_values.h"

namespace stereoatlas {

std::optional<double> catalog_year(std::string_view text) {
  const double year = reading::year_in(text);
  return std::abs(year - 2000) <= 500 ? std::optional(year) : std::nullopt;
}

}  // namespace stereoatlas
