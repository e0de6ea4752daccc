#include "import/text/line_batch.h"

namespace stereoatlas::reading {

void LineBatch::split() {
  if (records_) return;
  const std::string_view text = chunk_.overlong ? std::string_view() : chunk_.text();
  records_ = std::make_unique<Records>(text, dialect_);
  if (chunk_.overlong)
    flaws.push_back({0, "this line is longer than 4 MiB, or opens a quote that is never closed", true});
  if (records_->unclosed_quote) {
    flaws.push_back(
        {records_->all.back().line, "a quote opens here and the file ends before it is closed", true});
    records_->all.pop_back();
  }
  sift(*records_, !records_->all.empty() && !text.ends_with('\n') && !text.ends_with('\r'));
}

}  // namespace stereoatlas::reading
