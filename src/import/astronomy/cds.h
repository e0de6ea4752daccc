#pragma once

#include "import/cells/table_reader.h"

// Tables of fixed width, laid out by a "Byte-by-byte Description" as the CDS and the AAS journals write it.
namespace stereoatlas::reading {

struct CdsLayout {
  struct Bytes {
    std::size_t first, count;  // from 0
  };
  TableHeader table;
  std::vector<Bytes> bytes;
};

// From the job's `readme`, the head of the file itself, which it then passes over, or a ReadMe beside the
// file.
std::optional<CdsLayout> find_cds_layout(Input& input, const std::string& path,
                                         const CatalogOptions& options);
// Empty if there is none.
std::string readme_beside(const std::string& path);

std::unique_ptr<TableReader> read_fixed_width(Input input, CdsLayout layout);

}  // namespace stereoatlas::reading
