#include "import/astronomy/votable_csv.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/cells/null_value.h"
#include "import/text/line_batch.h"

namespace stereoatlas::reading {
namespace {

class VotableCsvBatch : public LineBatch {
 public:
  VotableCsvBatch(Chunk chunk, char delimiter, Shared<std::vector<Field>> fields)
      : LineBatch(std::move(chunk), {delimiter}), fields_(std::move(fields)) {}

  std::string_view cell(Row row, std::size_t field) const override {
    const std::string_view text = records().field(records().all[row], field);
    return is_null_value(text, (*fields_)[field].null) ? std::string_view() : text;
  }

 private:
  void sift(Records& records, bool /*cut_off*/) override {
    const std::size_t width = fields_->size();
    std::erase_if(records.all, [&](Records::Record record) {
      const std::size_t count = records.field_count(record);
      if (records.is_filler(record)) return true;
      // A line may end in a separator.
      if (count == width || (count == width + 1 && records.field(record, width).empty())) return false;
      flaws.push_back({record.line, fmt::format("the row has {} where the table has {}",
                                                count_of(count, "field"), width)});
      return true;
    });
  }

  Shared<std::vector<Field>> fields_;
};

}  // namespace

// XML turns a tab in an attribute into a space.
VotableCsv::VotableCsv(const std::vector<Field>& fields, std::string_view colsep, std::string_view headlines)
    : fields_(share(std::vector(fields))),
      delimiter_(trim(colsep).empty() || colsep == "\\t" ? '\t' : trim(colsep)[0]),
      headlines_(number_in(headlines)) {}

std::unique_ptr<Batch> VotableCsv::take_rows(bool at_end) {
  const std::size_t whole = at_end ? text_.size() : text_.rfind('\n') + 1;
  std::string_view rows = std::string_view(text_).substr(0, whole);
  while (headlines_ >= 1 && !rows.empty()) {
    // The line breaks around the opening of a CDATA section are no headings.
    started_ |= !trim(take_line(rows)).empty();
    if (started_) --headlines_;
  }
  Chunk chunk{std::make_unique<char[]>(rows.size()), rows.size()};  // NOLINT(*-avoid-c-arrays)
  std::ranges::copy(rows, chunk.bytes.get());
  text_.erase(0, whole);
  if (chunk.size == 0) return nullptr;
  return std::make_unique<VotableCsvBatch>(std::move(chunk), delimiter_, fields_);
}

}  // namespace stereoatlas::reading
