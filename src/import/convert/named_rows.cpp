#include "import/convert/named_rows.h"

#include <algorithm>

#include "import/convert/read_names.h"
#include "table/names/designation.h"
#include "table/names/name_index.h"

namespace stereoatlas::reading {
namespace {

bool has_only_source_ids(const ReadingPlan& plan) {
  return plan.other_names.empty() && !plan.has(Role::aliases) && !plan.has(Role::remarks) &&
         std::ranges::none_of(role_specs(), [&](const RoleSpec& spec) {
           return spec.group == RoleGroup::identity && spec.value != Role::source_id && plan.has(spec.value);
         });
}

// A survey has millions of rows, and its identifiers can be compared as they are written.
std::vector<Row> rows_by_source_id(RowReader& reader, std::size_t size, const WantedNames& wanted) {
  std::vector<Row> rows;
  for (Row row = 0; wanted.may_be_source_id && row < size; ++row) {
    const std::string_view id = reader.text(row, Role::source_id);
    const std::size_t space = id.rfind(' ');
    if (wanted.has(id) || (space != std::string_view::npos && wanted.has(id.substr(space + 1))))
      rows.push_back(row);
  }
  return rows;
}

}  // namespace

WantedNames::WantedNames(const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    const Designation designation = read_designation(name);
    keys.insert(keys.end(),
                {name_key(name), name_key(designation.text), name_key(system_name(designation.text))});
    const bool is_source_id = designation.column == "source_id";
    if (is_source_id) {
      keys.push_back(name_key(designation.number));
    } else if (!designation.number.empty()) {
      numbers[designation.column].push_back(number_in(designation.number));
    }
    may_be_source_id |=
        is_source_id || (designation.number.empty() && name.find_first_of("0123456789") != std::string::npos);
  }
  std::ranges::sort(keys);
  for (auto& [column, values] : numbers) std::ranges::sort(values);
}

bool WantedNames::has(std::string_view name) const {
  return std::ranges::binary_search(keys, name_key(name));
}

std::vector<Row> named_rows(RowReader reader, std::size_t size, const WantedNames& wanted) {
  if (has_only_source_ids(reader.plan())) return rows_by_source_id(reader, size, wanted);
  StarColumns columns{.size = size};
  read_names(reader, all_rows(size), columns);
  std::vector<Row> rows;
  for_each_name(columns, [&](Row row, std::string_view name) {
    if (wanted.has(name) || wanted.has(system_name(name))) rows.push_back(row);
  });
  for (const auto& [name, numbers] : wanted.numbers) {
    const Column* column = columns.find(name);
    for (Row row = 0; column != nullptr && column->numbers && row < size; ++row) {
      const double number = (*column->numbers)[row];
      if (!std::isnan(number) && std::ranges::binary_search(numbers, number)) rows.push_back(row);
    }
  }
  std::ranges::sort(rows);
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  return rows;
}

}  // namespace stereoatlas::reading
