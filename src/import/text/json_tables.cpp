#include "import/text/json_tables.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/text/text.h"
#include "import/cells/heading_rows.h"
#include "import/units/standard_unit.h"

namespace stereoatlas::reading {
namespace {

using JsonKind = JsonValue::Kind;

bool key_is_among(std::string_view key, std::initializer_list<std::string_view> keys) {
  return std::ranges::any_of(keys, [&](std::string_view one) { return same_letters(one, key); });
}

bool key_is_place(std::string_view key) {
  return key_is_among(key, {"position", "pos", "coordinates", "coords", "coord", "location", "xyz"});
}

// Such a key adds nothing to the names of what it holds, as "velocity" or "error" would.
bool key_only_wraps(std::string_view key) {
  return key_is_place(key) || key_is_among(key, {"properties", "geometry", "attributes", "fields", "data",
                                                 "astrometry", "photometry", "equatorial", "icrs", "j2000"});
}

bool key_lists_columns(std::string_view key) {
  return key_is_among(key, {"metadata", "columns", "fields", "info", "header", "headers"});
}

bool shares_most_keys(const JsonValue& object, const std::set<std::string_view>& keys) {
  const auto shared =
      std::ranges::count_if(object.items, [&](const JsonValue& item) { return keys.contains(item.key); });
  return object.kind == JsonKind::object && shared > 0 && shared * 2 >= std::ssize(object.items);
}

}  // namespace

const JsonValue* JsonValue::find(std::string_view name) const {
  const auto found =
      std::ranges::find_if(items, [&](const JsonValue& one) { return same_letters(one.key, name); });
  return found != items.end() ? &*found : nullptr;
}

JsonTables::Collection& JsonTables::collection(const std::string& name, std::size_t depth) {
  const auto [place, added] = places_.try_emplace({depth, name}, tables_.size());
  if (added) tables_.push_back({name, depth, Grid(budget_)});
  return tables_[place->second];
}

void JsonTables::put(Collection& table, const std::string& path, std::string_view name, std::string text) {
  const auto [place, added] = table.columns.try_emplace(path, table.fields.size());
  if (added) {
    budget_.check_column(table.fields.size());
    budget_.spend(path.size() * 3);
    table.fields.push_back({.name = std::string(name), .description = path != name ? path : ""});
  }
  if (row_.size() <= place->second) row_.resize(place->second + 1);
  row_[place->second] = std::move(text);
}

void JsonTables::flatten(Collection& table, const JsonValue& value, const std::string& path,
                         const std::string& name) {
  budget_.check_value(path.size() * 1024);
  if (value.is_scalar()) return put(table, path, name, value.text);
  if (value.kind == JsonKind::object) {
    const JsonValue* number = path.empty() ? nullptr : value.find("value");
    const JsonValue* unit = number != nullptr ? value.find("unit") : nullptr;
    if (number != nullptr && number->is_scalar())
      put(table, path, name,
          number->text + (unit != nullptr && !number->text.empty() ? " " + unit->text : ""));
    const std::string prefix = path.empty() || key_only_wraps(name) ? "" : name + "_";
    for (const JsonValue& item : value.items) {
      if ((&item != number || !item.is_scalar()) && &item != unit && admits(table, value, path, item.key))
        flatten(table, item, path.empty() ? item.key : path + "." + item.key, prefix + item.key);
    }
    return;
  }
  if (value.items.empty()) return;
  const bool numbers =
      std::ranges::count(value.items, JsonKind::number, &JsonValue::kind) == std::ssize(value.items);
  const bool geographic = path == "geometry.coordinates" && value.items.size() <= 3;
  if (numbers && (geographic || (value.items.size() == 3 && key_is_place(name)))) {
    const auto axes = geographic ? std::array{"lon", "lat", "height"} : std::array{"x", "y", "z"};
    for (std::size_t at = 0; at < value.items.size(); ++at)
      put(table, path + "." + axes.at(at), axes.at(at), value.items[at].text);
    return;
  }
  std::vector<std::string> parts;
  for (const JsonValue& item : value.items) parts.push_back(item.text);
  put(table, path, name, join(parts, numbers ? " " : "|"));
}

// In {"jumps": {"Deneb": 1.5}} the keys are data. A column for each would grow with the square of the file.
bool JsonTables::admits(Collection& table, const JsonValue& object, const std::string& path,
                        const std::string& key) {
  constexpr std::size_t kSpareKeys = 200;
  std::set<std::string>& keys = table.keys[path];
  if (keys.contains(key)) return true;
  if (keys.size() >= kSpareKeys + 4 * object.items.size() &&
      !(path.empty() && is_expected_name(key, options_))) {
    table.crowded.insert(path);
    return false;
  }
  budget_.spend(path.size() + key.size() + 192);
  keys.insert(key);
  return true;
}

// Those of crowded objects that fewer than a tenth of the records fill.
void JsonTables::drop_rare_columns(Collection& table, Diagnostics& warnings) {
  const std::size_t row_count = table.grid.size();
  std::vector<std::unique_ptr<Batch>> batches;
  std::vector<std::size_t> filled(table.fields.size());
  while (std::unique_ptr<Batch> batch = table.grid.take_batch()) {
    for (Row row = 0; row < batch->size(); ++row) {
      budget_.spend(filled.size());
      for (std::size_t field = 0; field < filled.size(); ++field)
        filled[field] += batch->cell(row, field).empty() ? 0 : 1;
    }
    batches.push_back(std::move(batch));
  }
  std::set<std::size_t> kept;
  for (const auto& [path, field] : table.columns) {
    const auto holds_it = [&, &own = path](const std::string& one) {
      return one.empty() || own.starts_with(one + ".");
    };
    if (filled[field] * 10 >= row_count || std::ranges::none_of(table.crowded, holds_it) ||
        is_expected_name(table.fields[field].name, options_))
      kept.insert(field);
  }
  table.grid = Grid(budget_);
  for (const std::unique_ptr<Batch>& batch : batches) {
    for (Row row = 0; row < batch->size(); ++row) {
      row_.clear();
      for (const std::size_t field : kept) row_.emplace_back(batch->cell(row, field));
      table.grid.add(row_, batch->line_of(row) + 1);
    }
  }
  std::vector<Field> fields;
  for (const std::size_t field : kept) fields.push_back(std::move(table.fields[field]));
  table.fields = std::move(fields);
  const std::string& path = *table.crowded.begin();
  warnings.push_back(
      {budget_.file,
       fmt::format("the records have hundreds of different keys{}, and the rare ones are not read",
                   path.empty() ? "" : " under '" + path.substr(0, 60) + "'"),
       "To keep them as one column, write them as a list."});
}

void JsonTables::add_record(Collection& table, const JsonValue& record, bool keyed) {
  row_.clear();
  if (keyed)
    put(table, "\n", starts_as_number(record.key) || record.find("name") ? "key" : "name", record.key);
  flatten(table, record, "", "");
  table.grid.add(row_, static_cast<long>(table.grid.size()) + 1);
}

void JsonTables::add_row(const std::string& name, std::size_t depth, const JsonValue& row) {
  Collection& table = collection(name, depth);
  if (row.kind == JsonKind::object) return add_record(table, row, false);
  row_.clear();
  for (const JsonValue& item : row.items) row_.push_back(item.text);
  table.grid.add(row_, static_cast<long>(table.grid.size()) + 1);
}

long JsonTables::expected_keys(const JsonValue& object) const {
  const std::span<const JsonValue> items(object.items.data(),
                                         std::min<std::size_t>(object.items.size(), 500));
  return std::ranges::count_if(items,
                               [&](const JsonValue& one) { return is_expected_name(one.key, options_); });
}

// {"ra": [1, 2], "dec": [3, 4]}
bool JsonTables::add_columns(const JsonValue& object, std::size_t depth) {
  std::vector<const JsonValue*> columns;
  long expected = 0;
  for (const JsonValue& item : object.items) {
    if (item.kind != JsonKind::array || item.items.empty()) continue;
    columns.push_back(&item);
    expected += is_expected_name(item.key, options_) ? 1 : 0;
  }
  if (expected < 2) return false;
  Collection& table = collection(object.key, depth);
  const std::size_t count = columns[0]->items.size();
  for (const JsonValue* column : columns) {
    if (column->items.size() != count && is_expected_name(column->key, options_))
      throw Error(budget_.file,
                  "the lists '" + columns[0]->key + "' and '" + column->key + "' differ in length",
                  "Give each column a value, or null, for every star.");
  }
  std::erase_if(columns, [&](const JsonValue* column) { return column->items.size() != count; });
  for (std::size_t at = 0; at < count; ++at) {
    row_.clear();
    for (const JsonValue* column : columns) put(table, column->key, column->key, column->items[at].text);
    table.grid.add(row_, static_cast<long>(at) + 1);
  }
  return true;
}

// {"Vega": {"ra": 1}, "Deneb": {"ra": 2}}, or as pandas writes it, {"ra": {"0": 1, "1": 2}}.
bool JsonTables::add_keyed(const JsonValue& object, std::size_t depth) {
  const auto first =
      std::ranges::find(object.items.rbegin(), object.items.rend(), JsonKind::object, &JsonValue::kind);
  if (first == object.items.rend()) return false;
  std::set<std::string_view> keys;
  for (const JsonValue& item : first->items) keys.insert(item.key);
  const auto alike =
      std::ranges::count_if(object.items, [&](const JsonValue& one) { return shares_most_keys(one, keys); });
  if (alike * 2 <= std::ssize(object.items) || (alike == 1 && expected_keys(*first) < 2)) return false;
  Collection& table = collection(object.key, depth);
  const auto share_expected = [&](const JsonValue& one) {
    return static_cast<double>(expected_keys(one)) /
           static_cast<double>(std::clamp<std::size_t>(one.items.size(), 1, 500));
  };
  if (expected_keys(object) < 2 || share_expected(object) <= share_expected(*first)) {
    for (const JsonValue& record : object.items) {
      if (record.kind == JsonKind::object) add_record(table, record, true);
    }
    return true;
  }
  std::map<std::string_view, std::size_t> places;
  std::vector<JsonValue> records;
  for (const JsonValue& column : object.items) {
    for (const JsonValue& cell : column.items) {
      const auto [place, added] = places.try_emplace(cell.key, records.size());
      if (added) records.push_back({JsonKind::object, cell.key});
      budget_.spend(sizeof(JsonValue) + column.key.size());
      records[place->second].items.emplace_back(cell).key = column.key;
    }
  }
  for (const JsonValue& record : records) add_record(table, record, true);
  return true;
}

void JsonTables::search(const JsonValue& object, std::size_t depth) {
  if (add_columns(object, depth) || add_keyed(object, depth)) return;
  for (const JsonValue& item : object.items) {
    if (item.kind == JsonKind::object) search(item, depth + 1);
    if (item.kind != JsonKind::array || !key_lists_columns(item.key) || !described_.empty()) continue;
    for (const JsonValue& name : item.items) described_.push_back({name.text});
  }
}

void JsonTables::add_document(const JsonValue& root) {
  if (root.kind != JsonKind::object) return;
  search(root, 1);
  if (tables_.empty()) add_row("", 0, root);
}

// A TAP service lists its columns as records, each with a name, a unit and a UCD.
void JsonTables::take_descriptions() {
  const auto list = std::ranges::find_if(tables_, [](const Collection& table) {
    return key_lists_columns(table.name) && table.columns.contains("name") &&
           table.grid.size() <= kMaxColumns && table.grid.width() < 100;
  });
  if (list == tables_.end() || tables_.size() < 2) return;
  described_.clear();
  for (const Cells& row : list->grid.top(kMaxColumns)) {
    const auto under = [&](const char* key) {
      const auto column = list->columns.find(key);
      return column != list->columns.end() && column->second < row.size() ? row[column->second] : "";
    };
    described_.push_back({under("name"), standard_unit(under("unit")), under("ucd"), under("description")});
  }
  // Without these it may be a list of stars after all.
  if (list->columns.contains("datatype") || list->columns.contains("ucd") || list->columns.contains("unit"))
    tables_.erase(list);
  else
    list->depth = SIZE_MAX;
}

std::vector<GridTable> JsonTables::finish(const std::string& format) {
  take_descriptions();
  std::ranges::stable_sort(tables_, {}, &Collection::depth);
  std::map<std::string_view, const Field*> by_name;
  for (const Field& field : described_) by_name[field.name] = &field;
  std::vector<GridTable> found;
  for (Collection& table : tables_) {
    TableHeader header{.format = format, .name = table.name};
    if (!table.crowded.empty()) drop_rare_columns(table, header.warnings);
    header.fields = std::move(table.fields);
    for (Field& field : header.fields) {
      if (field.description == "\n") field.description.clear();
      if (const auto same = by_name.find(field.name); same != by_name.end()) field = *same->second;
    }
    if (header.fields.empty() && table.grid.width() <= described_.size()) {
      budget_.check_column(std::max<std::size_t>(described_.size(), 1) - 1);
      budget_.spend(described_.size() * sizeof(Field));
      header.fields = described_;
    }
    if (!header.fields.empty()) {
      found.push_back({std::move(header), std::move(table.grid)});
    } else if (std::optional<GridTable> headed = headed_table(std::move(table.grid), header, options_)) {
      found.push_back(*std::move(headed));
    }
  }
  return found;
}

}  // namespace stereoatlas::reading
