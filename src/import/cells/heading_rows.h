#pragma once

#include <span>

#include "import/cells/grid.h"

// Which of a table's first rows are its headings, and what they say of each column.
namespace stereoatlas::reading {

inline constexpr std::size_t kMostTitleRows = 60;
inline constexpr std::size_t kMostRowsAboveNames = 4;
inline constexpr std::size_t kRowsBelowNames = 16;  // that are enough to tell headings from values

// As a value does, even with an error or a note after it. "2MASS" does not.
bool starts_as_number(std::string_view cell);
// Whether the name is a usual one, or one that the options ask for.
bool is_expected_name(std::string_view name, const CatalogOptions& options);
bool is_row_of_units(const Cells& cells);
// It often comes first and has no numbers, as headings do.
bool is_row_of_the_sun(const Cells& cells);
// "(1)", "(2)", "(3)"
bool is_numbering(const Cells& cells);

std::optional<std::size_t> find_names_row(std::span<const Cells> rows, const CatalogOptions& options);

// One heading for each column, from rows that are all headings.
std::vector<Field> join_headings(std::span<const Cells> rows);

struct HeadingRows {
  std::size_t first, end;
  std::vector<Field> fields;
};
// Joins the names with the rows of groups or labels above them, and with all rows down to the first of
// values.
HeadingRows join_heading_rows(std::span<const Cells> rows, std::size_t names_row);

}  // namespace stereoatlas::reading
