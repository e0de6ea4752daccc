#pragma once

#include "import/cells/table_reader.h"
#include "import/text/records.h"

namespace stereoatlas::reading {

// A batch of a text format, whose rows are records.
class LineBatch : public Batch {
 public:
  LineBatch(Chunk chunk, Dialect dialect) : chunk_(std::move(chunk)), dialect_(dialect) {}

  void split() final;
  std::size_t size() const final { return records_->all.size(); }
  long line_of(Row row) const final { return records_->all[row].line; }
  long line_count() const final { return records_->line_count; }

 protected:
  // Removes the records that are not rows, and notes the flaws. `cut_off` says that the last has no line
  // break.
  virtual void sift(Records& records, bool cut_off) = 0;
  const Records& records() const { return *records_; }

 private:
  Chunk chunk_;
  Dialect dialect_;
  std::unique_ptr<Records> records_;
};

}  // namespace stereoatlas::reading
