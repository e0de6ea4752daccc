#include "import/astronomy/ecsv.h"

#include "core/text/text.h"
#include "import/astronomy/masked_table.h"

namespace stereoatlas::reading {

bool is_ecsv(std::string_view head) {
  head = trim(head);
  return head.starts_with('#') && trim(head.substr(1)).starts_with("%ECSV");
}

std::unique_ptr<TableReader> read_ecsv(Input input, const CatalogOptions& options) {
  return with_masks_applied(read_delimited(std::move(input), options));
}

}  // namespace stereoatlas::reading
