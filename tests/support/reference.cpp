#include "support/reference.h"

#include <stdexcept>

#include "core/text/text.h"
#include "support/paths.h"

namespace stereoatlas::test {

std::vector<ReferenceRow> read_reference(const std::string& path) {
  const std::string content = read_file(path);
  const std::vector<std::string_view> lines = split(trim(content), '\n');
  const std::vector<std::string_view> names = split(trim(lines.front()), ',');
  std::vector<ReferenceRow> rows(lines.size() - 1);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string_view> cells = split(trim(lines[i + 1]), ',');
    for (std::size_t k = 0; k < names.size(); ++k) rows[i].cells.emplace(names[k], cells.at(k));
  }
  if (rows.empty()) throw std::runtime_error(path + " has no rows");
  return rows;
}

}  // namespace stereoatlas::test
