#pragma once

#include "import/astronomy/binary_cell.h"
#include "import/cells/table_reader.h"

namespace stereoatlas::reading {

struct StreamColumn {
  BinaryType type;
  bool variable = false;  // each value follows a count
  bool bits = false;
  std::size_t items = 1;  // in all, or else in each step along the variable side: 2 for "2x*"
};

// From a FIELD's attributes; nothing for an unknown datatype or an impossible size.
std::optional<StreamColumn> stream_column(std::string_view datatype, std::string_view arraysize);

// A VOTable's BINARY or BINARY2 stream, cut into rows as its base64 text arrives.
class RowStream {
 public:
  RowStream(std::vector<StreamColumn> columns, bool null_flags);

  void add_base64(std::string_view text);
  // Under "2x*" the standard counts an array's items, but Astropy counts its pairs. This finds out which fits
  // the bytes so far, and returns false if both do and differ.
  bool settle_counts(bool at_end);
  // The whole rows so far; null if there is none.
  std::unique_ptr<Batch> take_rows();
  std::size_t held_bytes() const { return bytes_.size(); }

 private:
  Shared<std::vector<StreamColumn>> columns_;
  bool null_flags_;
  std::optional<bool> counts_steps_;
  bool waiting_ = false;  // for enough bytes to settle that
  std::string bytes_;
  std::uint32_t bits_ = 0;
  int bit_count_ = 0;
};

}  // namespace stereoatlas::reading
