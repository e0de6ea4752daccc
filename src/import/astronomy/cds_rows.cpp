#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/astronomy/cds.h"
#include "import/cells/null_value.h"
#include "import/text/line_batch.h"

namespace stereoatlas::reading {
namespace {

constexpr Dialect kWholeLines{'\0'};

class FixedWidthBatch : public LineBatch {
 public:
  FixedWidthBatch(Chunk chunk, Shared<CdsLayout> layout)
      : LineBatch(std::move(chunk), kWholeLines), layout_(std::move(layout)) {}

  std::string_view cell(Row row, std::size_t field) const override {
    const std::string_view line = records().text(records().all[row]);
    const CdsLayout::Bytes bytes = layout_->bytes[field];
    const std::string_view text = trim(line.substr(std::min(bytes.first, line.size()), bytes.count));
    return is_null_value(text, layout_->table.fields[field].null) ? "" : text;
  }

 private:
  void sift(Records& records, bool cut_off) override {
    std::erase_if(records.all, [&](Records::Record record) {
      return records.is_filler(record) || records.text(record)[0] == '#';
    });
    if (!cut_off || records.all.size() < 2) return;
    // Trailing blanks are often stripped, so only a last line shorter than all the others is known to be cut.
    const auto length = [&](Records::Record record) { return records.text(record).size(); };
    if (std::ranges::min_element(records.all, {}, length) + 1 == records.all.end() &&
        length(records.all.back()) < layout_->bytes.back().first)
      flaws.push_back({records.all.back().line, "the file ends in the middle of a row", true});
  }

  Shared<CdsLayout> layout_;
};

class FixedWidthReader : public TableReader {
 public:
  FixedWidthReader(Input input, CdsLayout layout)
      : input_(std::move(input)), layout_(share(std::move(layout))) {
    check_column_count(layout_->bytes.size(), input_);
  }

  std::optional<TableHeader> next_table() override {
    return std::exchange(started_, true) ? std::nullopt : std::optional(layout_->table);
  }

  std::unique_ptr<Batch> next_batch() override {
    Chunk chunk = read_chunk(input_, kWholeLines);
    return chunk.size > 0 ? std::make_unique<FixedWidthBatch>(std::move(chunk), layout_) : nullptr;
  }

 private:
  Input input_;
  Shared<CdsLayout> layout_;
  bool started_ = false;
};

}  // namespace

std::unique_ptr<TableReader> read_fixed_width(Input input, CdsLayout layout) {
  return std::make_unique<FixedWidthReader>(std::move(input), std::move(layout));
}

}  // namespace stereoatlas::reading
