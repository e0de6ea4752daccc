#include "import/astronomy/masked_table.h"

#include <map>

namespace stereoatlas::reading {
namespace {

// For each field that is shown, its place in the file and that of its mask.
struct MaskedField {
  std::size_t values;
  std::optional<std::size_t> mask;
};

class MaskedBatch : public Batch {
 public:
  MaskedBatch(std::unique_ptr<Batch> all, Shared<std::vector<MaskedField>> fields)
      : all_(std::move(all)), fields_(std::move(fields)) {}

  void split() override {
    all_->split();
    flaws = all_->flaws;
    commented_rows = all_->commented_rows;
  }
  std::size_t size() const override { return all_->size(); }
  std::string_view cell(Row row, std::size_t field) const override {
    const auto [values, mask] = (*fields_)[field];
    return mask && all_->cell(row, *mask).find_first_of("Tt1") == 0 ? "" : all_->cell(row, values);
  }
  long line_of(Row row) const override { return all_->line_of(row); }
  long line_count() const override { return all_->line_count(); }

 private:
  std::unique_ptr<Batch> all_;
  Shared<std::vector<MaskedField>> fields_;
};

class MaskedReader : public TableReader {
 public:
  explicit MaskedReader(std::unique_ptr<TableReader> all) : all_(std::move(all)) {}

  std::optional<TableHeader> next_table() override {
    std::optional<TableHeader> table = all_->next_table();
    take_warnings();
    if (table) hide_masks(*table);
    return table;
  }

  std::unique_ptr<Batch> next_batch() override {
    std::unique_ptr<Batch> batch = all_->next_batch();
    take_warnings();
    if (!batch || !fields_) return batch;
    return std::make_unique<MaskedBatch>(std::move(batch), fields_);
  }

 private:
  void hide_masks(TableHeader& table) {
    constexpr std::string_view kEnding = ".mask";
    std::map<std::string, std::size_t> places;
    for (std::size_t at = 0; at < table.fields.size(); ++at) places.emplace(table.fields[at].name, at);
    std::vector<MaskedField> fields;
    std::vector<Field> shown;
    for (std::size_t at = 0; at < table.fields.size(); ++at) {
      const std::string& name = table.fields[at].name;
      if (name.ends_with(kEnding) && places.contains(name.substr(0, name.size() - kEnding.size()))) continue;
      const auto mask = places.find(name + std::string(kEnding));
      fields.push_back({at, mask != places.end() ? std::optional(mask->second) : std::nullopt});
      shown.push_back(table.fields[at]);
    }
    fields_ = shown.size() < table.fields.size() ? share(std::move(fields)) : nullptr;
    table.fields = std::move(shown);
  }

  void take_warnings() {
    for (; taken_ < all_->warnings.size(); ++taken_) warnings.push_back(all_->warnings[taken_]);
  }

  std::unique_ptr<TableReader> all_;
  Shared<std::vector<MaskedField>> fields_;  // null if the table has no masks
  std::size_t taken_ = 0;
};

}  // namespace

std::unique_ptr<TableReader> with_masks_applied(std::unique_ptr<TableReader> reader) {
  return std::make_unique<MaskedReader>(std::move(reader));
}

}  // namespace stereoatlas::reading
