#pragma once

#include <map>
#include <set>

#include "import/cells/grid.h"

// Finds the tables in JSON, whatever its shape.
namespace stereoatlas::reading {

struct JsonValue {
  enum class Kind { text, number, array, object };
  Kind kind = Kind::text;
  std::string key, text;  // null is empty text
  std::vector<JsonValue> items;

  bool is_scalar() const { return kind == Kind::text || kind == Kind::number; }
  const JsonValue* find(std::string_view name) const;
};

class JsonTables {
 public:
  JsonTables(MemoryBudget& budget, const CatalogOptions& options) : budget_(budget), options_(options) {}

  // An object or array that stood in the array of this name, so many levels down.
  void add_row(const std::string& name, std::size_t depth, const JsonValue& row);
  // A file's only value, without the rows that were added already.
  void add_document(const JsonValue& root);
  // The outermost first.
  std::vector<GridTable> finish(const std::string& format);

 private:
  struct Collection {
    std::string name;
    std::size_t depth;
    Grid grid;
    std::vector<Field> fields = {};  // none for rows that are arrays
    std::map<std::string, std::size_t> columns = {};
    std::map<std::string, std::set<std::string>> keys = {};  // that were met in the objects at each path
    std::set<std::string> crowded = {};                      // the paths whose objects keep bringing new keys
  };
  Collection& collection(const std::string& name, std::size_t depth);
  void put(Collection& table, const std::string& path, std::string_view name, std::string text);
  void flatten(Collection& table, const JsonValue& value, const std::string& path, const std::string& name);
  bool admits(Collection& table, const JsonValue& object, const std::string& path, const std::string& key);
  void drop_rare_columns(Collection& table, Diagnostics& warnings);
  void add_record(Collection& table, const JsonValue& record, bool keyed);
  bool add_columns(const JsonValue& object, std::size_t depth);
  bool add_keyed(const JsonValue& object, std::size_t depth);
  void search(const JsonValue& object, std::size_t depth);
  long expected_keys(const JsonValue& object) const;
  void take_descriptions();

  MemoryBudget& budget_;
  const CatalogOptions& options_;
  std::deque<Collection> tables_;
  std::map<std::pair<std::size_t, std::string>, std::size_t> places_;
  std::vector<Field> described_;  // by a list of columns beside the rows
  Cells row_;
};

}  // namespace stereoatlas::reading
