#pragma once

#include <map>

#include "import/convert/row_reader.h"

namespace stereoatlas::reading {

// Stars' names in every form that a table may store them in.
struct WantedNames {
  explicit WantedNames(const std::vector<std::string>& names);
  bool has(std::string_view name) const;

  std::vector<std::uint64_t> keys;
  std::map<std::string_view, std::vector<double>> numbers;  // for hip, hd and hr
  bool may_be_source_id = false;
};

// Every row of a batch that StarTable::find() could give for one of the names, ascending, and maybe a few
// more.
std::vector<Row> named_rows(RowReader reader, std::size_t size, const WantedNames& wanted);

}  // namespace stereoatlas::reading
