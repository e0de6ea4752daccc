#pragma once

#include <span>

#include "import/cells/grid.h"

// Where the columns of aligned text stand. Places count characters, with a tab stop at every eighth.
namespace stereoatlas::reading {

struct PlacedWord {
  std::string text;
  std::size_t begin, end;
};
using PlacedWords = std::vector<PlacedWord>;

PlacedWords placed_words(std::string_view line);

class AlignedColumns {
 public:
  // Nothing unless the rows leave blank lanes between the headings.
  static std::optional<AlignedColumns> find(std::span<const PlacedWords> headings,
                                            std::span<const PlacedWords> rows);

  // No word is cut. Nothing if one lies under two headings.
  std::optional<Cells> cells(const PlacedWords& row) const;
  // Where the last column starts that every row fills.
  std::size_t always_reached = 0;
  std::vector<Cells> headings;

 private:
  std::vector<PlacedWord> columns_;
};

}  // namespace stereoatlas::reading
