#pragma once

#include <algorithm>
#include <array>

#include "import/cells/table_reader.h"
#include "import/convert/cell_values.h"
#include "import/recognize/roles.h"

namespace stereoatlas::reading {

inline constexpr std::size_t kNoField = ~std::size_t{0};
inline constexpr double kGreatestDistance = 1e12;  // parsecs

struct RoleColumn {
  std::size_t field = kNoField;
  ColumnUnit unit;
  double scale = 1;                    // from `unit` to the role's usual one
  bool unit_stated = false;            // by the file or the user
  bool unit_chosen = false;            // by the user, and so not even checked
  bool chosen = false;                 // by the user
  bool guessed = false;                // from a heading that could mean something else
  std::string unknown_unit;            // what is stated, if that could not be read
  std::optional<std::size_t> of_pair;  // which of the two numbers in each cell

  void set_unit(Role role, const ColumnUnit& given);
};

struct NamedField {
  std::size_t field;
  std::string text;
};

enum class Geometry { none, sky, cartesian, cylindrical };

// How the rows of one table become stars.
struct ReadingPlan {
  std::vector<Field> fields;
  DecimalMark decimal_mark = DecimalMark::unknown;
  ByRole<RoleColumn> roles;
  std::vector<NamedField> other_names;                      // with what goes before a bare number
  std::vector<NamedField> own_columns;                      // with the name that expressions use
  std::vector<std::pair<Role, RoleColumn>> all_ra_and_dec;  // to check the chosen pair by
  bool own_output = false;                                  // written by `stars`
  bool typed_in_job = false;
  bool name_lists = false;      // a cell of `name` may hold several
  bool row_per_planet = false;  // so a star may be repeated

  Geometry geometry = Geometry::none;
  bool part_of_a_position = false;  // so it was meant to have one, and is not a table to be joined
  Role longitude = Role::ra, latitude = Role::dec;  // the first two roles of the geometry
  bool sexagesimal_hours = true;
  bool ra_in_doubt = false;  // read as degrees, which only a value over 24 can confirm
  Frame frame = Frame::equatorial;
  bool frame_stated = false, equinox_stated = false, epoch_stated = false, left_handed = false;
  std::optional<Rotation> axes;  // from the file's x, y and z to the frame's, if their order or signs differ
  double equinox = 2000, epoch = 2000;
  bool fk4 = false;
  double least_placeholder = 0;  // a distance under this is taken as written
  Cosmology cosmology;
  double least_redshift = 0;        // one must be greater to give a distance
  std::vector<std::string> notes;   // what was settled by evidence
  std::vector<std::string> doubts;  // guesses and disagreements, each with the key that settles it
  std::string advice;               // what to try, if positions or distances were not found

  RoleColumn& operator[](Role role) { return roles[role]; }
  const RoleColumn& operator[](Role role) const { return roles[role]; }
  bool has(Role role) const { return (*this)[role].field != kNoField; }
  bool has_distance() const {
    return has(Role::dist) || has(Role::parallax) || has(Role::distance_modulus) || has(Role::redshift);
  }
  bool has_role(std::size_t field) const { return std::ranges::count(roles, field, &RoleColumn::field) > 0; }
  // The role whose unit is that of the table's lengths.
  Role length_role() const { return geometry == Geometry::sky ? Role::dist : Role::z; }
  // The column's name in the file; empty if there is none.
  std::string name_of(Role role) const {
    return has(role) ? fields[(*this)[role].field].name : std::string();
  }
};

// Leaves only the roles that the plan's geometry and motion read.
void drop_unused_coordinates(ReadingPlan& plan);

ColumnUnit length_unit(Parsecs size);
std::optional<Frame> frame_named(std::string_view name);

}  // namespace stereoatlas::reading
