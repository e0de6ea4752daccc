#pragma once

#include <vector>

#include "catalog/formats/table_reader.h"
#include "catalog/recognize/roles.h"

namespace stereoatlas::reading {

// A role that a field's name, unit and UCD allow.
struct RoleGuess {
  Role role;
  int rank = 0;  // lower is likelier
  std::optional<ColumnUnit> unit;
};

std::vector<RoleGuess> guess_roles(const Field& field);
bool is_known_column_name(std::string_view name);

// Small letters and digits only, without what stands in brackets.
std::string column_key(std::string_view name);
// What the field or its name gives as a unit, as in "Distance (ly)" or "dist_pc". It need not be a known one.
std::string stated_unit(const Field& field);

}  // namespace stereoatlas::reading
