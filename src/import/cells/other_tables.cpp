#include "import/cells/other_tables.h"

#include <fmt/core.h>

#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

std::string numbered_table(const TableHeader& header, std::size_t number) {
  return header.name.empty() ? std::to_string(number) : fmt::format("{} '{}'", number, header.name);
}

}  // namespace

std::string pass_table(TableReader& reader, const TableHeader& header, std::size_t number,
                       std::unique_ptr<Batch> first) {
  std::size_t rows = 0;
  for (auto batch = first ? std::move(first) : reader.next_batch(); batch; batch = reader.next_batch()) {
    batch->split();
    rows += batch->size();
  }
  return fmt::format("{} ({}{})", numbered_table(header, number), header.hidden ? "hidden, " : "",
                     count_of(rows, "row"));
}

std::vector<std::string> pass_later_tables(TableReader& reader, std::size_t number) {
  std::vector<std::string> tables;
  try {
    while (const std::optional<TableHeader> header = reader.next_table())
      tables.push_back(pass_table(reader, *header, ++number, nullptr));
  } catch (const Error& error) {
    for (const Diagnostic& fault : error.diagnostics())
      reader.warnings.push_back(
          {fault.location, "after the table that is read, " + fault.cause, fault.remedy});
  }
  return tables;
}

std::string other_tables_note(const TableHeader& read, std::size_t number,
                              const std::vector<std::string>& others) {
  constexpr std::size_t kMostListed = 8;
  std::vector<std::string> listed = others;
  if (listed.size() > kMostListed) {
    listed.resize(kMostListed);
    listed.push_back(fmt::format("and {} more", others.size() - kMostListed));
  }
  return fmt::format("table {} is read; the file also has {}. 'table' chooses another",
                     numbered_table(read, number), join(listed, ", "));
}

}  // namespace stereoatlas::reading
