#include <algorithm>

#include "catalog/formats/text_header.h"
#include "core/encoding.h"
#include "core/text.h"
#include "yaml/parse.h"

namespace stereoatlas::reading {
namespace {

Field* field_named(TableHeader& table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table.fields, [&](const Field& field) { return field.name == name; });
  return found != table.fields.end() ? &*found : nullptr;
}

std::string text_under(const YamlNode* map, std::string_view key) {
  if (map == nullptr) return {};
  // An ordered map is a list of maps with one key each.
  for (const YamlNode& item : map->items()) {
    if (const YamlNode* value = item.find(key)) return value->text();
  }
  const YamlNode* value = map->find(key);
  return value != nullptr ? value->text() : std::string();
}

}  // namespace

void describe_from_vizier(const std::vector<std::string_view>& comments, TableHeader& table) {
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
  // Only the list of columns is read. The other lines are blanked, so that a message has the right line.
  std::string yaml;
  bool inside = false;
  for (std::string_view line : comments) {
    if (line.starts_with(' ')) line.remove_prefix(1);
    if (!line.empty() && line[0] != ' ' && (line[0] != '-' || line.starts_with("---")))
      inside = line.starts_with("datatype:");
    yaml.append(inside ? line : "").append("\n");
  }
  const YamlNode header = parse_yaml(yaml, input.name());
  const YamlNode* columns = header.find("datatype");
  if (columns == nullptr) return;
  for (const YamlNode& column : columns->items()) {
    Field* field = field_named(table, text_under(&column, "name"));
    if (field == nullptr) continue;
    field->unit = text_under(&column, "unit");
    field->description = text_under(&column, "description");
    field->ucd = text_under(column.find("meta"), "ucd");
  }
}

}  // namespace stereoatlas::reading
