#pragma once

#include "import/convert/named_rows.h"
#include "import/convert/reading_plan.h"
#include "import/read_catalog.h"

namespace stereoatlas::reading {

struct ConvertedBatch {
  StarColumns stars;  // not yet completed
  RowCounts counts;
  std::vector<BadRow> flaws;  // by line
  long line_count = 0;
  std::size_t commented_rows = 0;
  bool ra_over_24 = false, foreign_text = false;
};

// Runs the request's filters on only the cells that they need, and then reads the rows that are left.
ConvertedBatch convert_batch(Batch& batch, const ReadingPlan& plan, const ReadRequest& request,
                             const WantedNames& kept_names);

}  // namespace stereoatlas::reading
