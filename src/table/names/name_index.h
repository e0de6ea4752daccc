#pragma once

#include <functional>

#include "table/star_table.h"

namespace stereoatlas {

// The same for spellings that differ only in letter case, spaces, apostrophes and the like.
std::uint64_t name_key(std::string_view name);

// Visits each name that is stored as text, column by column from the best names to the aliases.
void for_each_name(const StarColumns& columns, const std::function<void(Row, std::string_view)>& visit);

// As Gaia's identifiers are. Nearly every star has one, so they are searched for and not indexed.
bool is_long_number(std::string_view name);

// The first row with this value. Quick when the values are sorted.
std::optional<Row> row_with(std::span<const double> values, double wanted);
// For "HIP 32349", "HD 48915", "HR 2491" and long numbers.
std::optional<Row> find_by_number(const StarColumns& columns, std::string_view name);
// In the column `name` alone, which is also where an index looks first.
std::optional<Row> find_by_best_name(const StarColumns& columns, std::string_view name);

// A flat list of keys: a job looks up few names, so sorting or a hash table would cost more than it saves.
class NameIndex {
 public:
  NameIndex() = default;
  explicit NameIndex(const StarColumns& columns);

  // A system's name, such as "alpha Cen" or "61 Cyg", gives its brightest star.
  std::optional<Row> find(std::string_view name, std::span<const double> mag) const;

 private:
  struct Entry {
    std::uint64_t key, system_key;
    Row row;
  };
  std::vector<Entry> entries_;
};

}  // namespace stereoatlas
