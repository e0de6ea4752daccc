#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "table/star_table.h"

namespace stereoatlas {

// Columns that say, by any value but 0, "no" or "false", that a star is variable or double. The first that a
// table has counts.
inline constexpr auto kVariableColumns =
    std::to_array<std::string_view>({"variable", "var", "varflag", "varid", "vartype"});
inline constexpr auto kDoubleColumns = std::to_array<std::string_view>({"double", "multiple", "multflag"});

// In a table with no such column, stars are looked up by their HIP numbers in the built-in lists.
class StarMarks {
 public:
  explicit StarMarks(const StarTable& stars);

  bool is_variable(Row row) const;
  bool is_double(Row row) const;

 private:
  bool holds(const Column* own, const std::vector<double>& listed, Row row) const;

  const Column *variable_, *double_;
  std::span<const double> hip_;
};

}  // namespace stereoatlas
