#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/cells/table_reader.h"

namespace stereoatlas::reading {
namespace {

// Stars written in a job: each key is a column.
class InlineReader : public TableReader {
 public:
  explicit InlineReader(const CatalogOptions& options)
      : header_(TableHeader{.format = "stars written in the job"}) {
    std::vector<Field>& fields = header_->fields;
    for (const std::vector<NamedText>& star : options.stars) {
      for (const NamedText& entry : star) {
        if (std::ranges::find(fields, entry.name.value, &Field::name) != fields.end()) continue;
        if (fields.size() == kMaxColumns)
          throw Error(entry.name.location, "the stars have too many different keys");
        fields.push_back({entry.name.value});
      }
    }
    batch_ = std::make_unique<StoredBatch>(fields.size());
    for (const std::vector<NamedText>& star : options.stars) {
      for (const Field& field : fields) {
        const auto entry =
            std::ranges::find_if(star, [&](const NamedText& one) { return one.name.value == field.name; });
        batch_->cells.push_back(entry != star.end() ? trim(entry->text.value) : std::string_view());
      }
    }
  }

  std::optional<TableHeader> next_table() override { return std::exchange(header_, std::nullopt); }
  std::unique_ptr<Batch> next_batch() override { return std::move(batch_); }

 private:
  std::optional<TableHeader> header_;
  std::unique_ptr<StoredBatch> batch_;
};

}  // namespace

std::unique_ptr<TableReader> read_inline_stars(const CatalogOptions& options) {
  return std::make_unique<InlineReader>(options);
}

}  // namespace stereoatlas::reading
