#pragma once

#include <map>
#include <string>
#include <vector>

namespace stereoatlas::test {

struct ReferenceRow {
  std::map<std::string, std::string> cells;

  const std::string& text(const std::string& column) const { return cells.at(column); }
  double number(const std::string& column) const { return std::stod(text(column)); }
};

// A CSV file with a header line and no quoted fields.
std::vector<ReferenceRow> read_reference(const std::string& path);

}  // namespace stereoatlas::test
