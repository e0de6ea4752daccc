#pragma once

#include "import/astronomy/binary_cell.h"
#include "import/astronomy/fits_header.h"

namespace stereoatlas::reading {

struct FitsColumn {
  std::size_t first = 0, bytes = 0;
  BinaryType type;
  bool in_heap = false;         // the row holds only a count of items and their place
  std::optional<int> decimals;  // for a number in an ASCII table: how many it has if it has no point
  bool ascii = false;
};

// Where each column lies in a row, and how it is stored.
std::vector<FitsColumn> fits_columns(const FitsHeader& header);

// The result may lie in `scratch`.
std::string_view fits_cell(std::string_view row, std::string_view heap, const FitsColumn& column,
                           std::string& scratch);
// Whether the items that the cell points to lie within the heap.
bool lies_in_heap(std::string_view row, std::string_view heap, const FitsColumn& column);

}  // namespace stereoatlas::reading
