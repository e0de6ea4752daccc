#pragma once

#include <vector>

#include "import/cells/table_reader.h"
#include "import/recognize/roles.h"

namespace stereoatlas::reading {

// How well a column's claim to a role is founded.
enum class Confidence {
  firm,
  terse,  // on a letter or two that often mean something else, as "d" and "mu" do
  loose,  // on a heading that also has unknown words
};

// A role that a field's heading, description or UCD suggests.
struct RoleGuess {
  Role role;
  int rank = 0;  // lower is likelier
  Confidence confidence = Confidence::firm;
  std::string family;     // alike for the coordinates of one position, as for "RAJ2000" and "DEJ2000"
  std::string objection;  // what the file states against it, if anything
};

// Those with no objection come first, and among them the likeliest.
std::vector<RoleGuess> guess_roles(const Field& field);
bool is_known_column_name(std::string_view name);
// Whether some role suits both, as it does "Right ascension" and "ra_str".
bool have_same_role(const std::string& name, const std::string& other);

// Small letters and digits only, without what stands in brackets.
std::string column_key(std::string_view name);
// What the field or its heading gives as a unit, as in "Distance (ly)" or "dist_pc". It need not be a known
// one.
std::string stated_unit(const Field& field);
// For a column that is known to hold this measure. Its description may then give the unit too.
std::string stated_unit(const Field& field, Measure measure);

}  // namespace stereoatlas::reading
