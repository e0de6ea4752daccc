#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/astronomy/astropy_header.h"
#include "import/text/text_header.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

Field* field_named(TableHeader& table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table.fields, [&](const Field& field) { return field.name == name; });
  return found != table.fields.end() ? &*found : nullptr;
}

}  // namespace

void describe_from_vizier(const std::vector<std::string_view>& comments, TableHeader& table) {
  for (Field& field : table.fields) field.unit = standard_unit(field.unit, field.name);
  bool in_table = false;
  for (const std::string_view comment : comments) {
    if (comment.starts_with("Table") || comment.starts_with("RESOURCE"))
      in_table = comment.starts_with("Table");
    if (comment.starts_with("Name:")) table.name = mend_utf8(trim(comment.substr(5)));

    if (comment.starts_with("Title:") && !in_table) table.title = mend_utf8(trim(comment.substr(6)));
    const std::vector<std::string_view> parts = split(comment, '\t');
    Field* field = parts.size() >= 4 && parts[0] == "Column" ? field_named(table, parts[1]) : nullptr;
    if (field == nullptr) continue;
    field->description = parts[3];
    const std::string_view last = trim(parts.back());
    if (last.starts_with("[ucd=") && last.ends_with(']')) field->ucd = last.substr(5, last.size() - 6);
  }
}

void describe_from_ecsv(const std::vector<std::string_view>& comments, const Input& input,
                        TableHeader& table) {
  std::string yaml;
  for (const std::string_view line : comments)
    yaml.append(line.substr(line.starts_with(' ') ? 1 : 0)).append("\n");
  describe_from_astropy(yaml, input, table);
}

}  // namespace stereoatlas::reading
