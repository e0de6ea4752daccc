#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/cells/cut_reply.h"
#include "import/cells/heading_rows.h"
#include "import/cells/other_readers.h"
#include "import/recognize/column_names.h"
#include "import/text/line_batch.h"
#include "import/text/text_header.h"

namespace stereoatlas::reading {
namespace {

class DelimitedBatch : public LineBatch {
 public:
  DelimitedBatch(Chunk chunk, Shared<TextHeader> header)
      : LineBatch(std::move(chunk), header->dialect), header_(std::move(header)) {}

  std::string_view cell(Row row, std::size_t field) const override {
    return records().field(records().all[row], field);
  }

  std::vector<double> plain_numbers(std::span<const Row> rows, std::size_t field) const override {
    return records().bare_numbers(rows, field);
  }

 private:
  void sift(Records& records, bool cut_off) override {
    const std::size_t width = header_->table.fields.size();
    const std::string_view names_line = header_->names_line;
    const char names_start = names_line.empty() ? '\0' : names_line[0];
    const std::vector<std::uint32_t> counts = records.field_counts();
    const std::span<Records::Record> all = records.all;
    const char* const text = records.text({}).data();
    std::size_t kept = 0;
    for (std::size_t at = 0; at < all.size(); ++at) {
      // Nearly every row is settled by its count and its first character.
      const char start = text[all[at].begin];
      if ((counts[at] != width || !is_digit_or_capital(start) || start == names_start) &&
          !is_row(records, all[at], counts[at], cut_off && at + 1 == all.size()))
        continue;
      if (kept != at) all[kept] = all[at];
      ++kept;
    }
    records.all.resize(kept);
  }

  static bool is_digit_or_capital(char c) { return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z'); }

  // Notes the flaw of one that was meant as a row.
  [[gnu::noinline]] bool is_row(const Records& records, Records::Record record, std::size_t count,
                                bool is_cut_off) {
    const std::size_t width = header_->table.fields.size();
    const std::string_view text = records.text(record);
    if (text[0] == '#') {
      if (count == width && trim(text.substr(1)) != header_->names_line) ++commented_rows;
      return false;
    }
    if (records.is_filler(record) || text == header_->names_line) return false;
    if (count == width || fits(records, record, count)) return true;
    const bool truncated = is_cut_off && count < width;
    flaws.push_back(
        {record.line,
         fmt::format("{} {} where the header has {}", truncated ? "the file ends in a row of" : "the row has",
                     count_of(count, "field"), width),
         truncated});
    return false;
  }

  bool fits(const Records& records, Records::Record record, std::size_t count) const {
    if (count > kMaxColumns) return false;
    for (std::size_t extra = header_->table.fields.size(); extra < count; ++extra) {
      if (!records.field(record, extra).empty()) return false;
    }
    return count >= header_->least_fields;
  }

  Shared<TextHeader> header_;
};

class DelimitedReader : public TableReader {
 public:
  DelimitedReader(Input input, std::optional<TextHeader> first, const CatalogOptions& options)
      : input_(std::move(input)), first_(std::move(first)), options_(options) {}

  std::optional<TableHeader> next_table() override {
    if (header_ && !header_->several_tables) return std::nullopt;
    std::optional<TextHeader> header =
        header_ ? read_text_header(input_, options_) : std::exchange(first_, std::nullopt);
    if (!header) return std::nullopt;
    line_ += count_lines(input_.peek(header->bytes));
    input_.skip(header->bytes);
    header->table.first_line = line_;
    if (header_ && header->table.title.empty()) header->table.title = header_->table.title;
    header_ = share(*std::move(header));
    return header_->table;
  }

  std::unique_ptr<Batch> next_batch() override {
    // Each column of a batch has a cost of its own, which a wide table must spread over enough rows.
    constexpr std::size_t kBytesForColumn = 16 << 10;
    const std::size_t bytes =
        std::clamp(header_->table.fields.size() * kBytesForColumn, kBatchBytes, 8 * kBatchBytes);
    Chunk chunk =
        read_chunk(input_, header_->dialect, std::exchange(is_at_start_, false) ? kBatchBytes : bytes);
    if (header_->several_tables) {
      const std::size_t end = std::min(next_vizier_table(chunk.text()), chunk.size);
      input_.unread(chunk.text().substr(end));
      chunk.size = end;
      line_ += count_lines(chunk.text());
      warn_if_cut_short(chunk.text(), input_, warnings);
    }
    return chunk.size > 0 ? std::make_unique<DelimitedBatch>(std::move(chunk), header_) : nullptr;
  }

 private:
  Input input_;
  std::optional<TextHeader> first_;
  const CatalogOptions& options_;
  Shared<TextHeader> header_;
  long line_ = 1;
  bool is_at_start_ = true;
};

// Bars may part only the headings.
bool has_barred_values(std::string_view text) {
  long balance = 0;
  for (std::size_t row = 0; row < kRowsBelowNames && !text.empty(); ++row) {
    const std::string_view line = take_line(text);
    if (line.find_first_of("0123456789") != std::string_view::npos)
      balance += line.find('|') != std::string_view::npos ? 1 : -1;
  }
  return balance >= 0;
}

// Where spaces part the fields, "RA" and "Dec" may each head three, or two.
void widen_angles(Input& input, TextHeader& header) {
  std::vector<Field>& fields = header.table.fields;
  const Records records(input.peek(header.bytes + kBatchBytes).substr(header.bytes), header.dialect);
  const auto is_angle = [](const Field& field) {
    return have_same_role(field.name, "ra") || have_same_role(field.name, "dec");
  };
  const std::size_t extra = records.all.empty() ? 0 : records.field_count(records.all[0]) - fields.size();
  if ((extra != 2 && extra != 4) || std::ranges::count_if(fields, is_angle) != 2) return;
  for (auto at = fields.begin(); at != fields.end(); ++at) {
    if (is_angle(*at)) at = fields.insert(at + 1, extra / 2, Field{});
  }
  header.least_fields += extra;
}

// Spaces part the fields only if each of the first rows has them all, since a blank cell leaves no trace.
bool reads_by_delimiters(Input& input, const TextHeader& header, const CatalogOptions& options) {
  const std::vector<Field>& fields = header.table.fields;
  if (header.table.format == "ECSV" || header.several_tables || has_numbered_columns(options)) return true;
  const auto expected = [&](const Field& field) { return is_expected_name(field.name, options); };
  if (header.stacked) return false;
  const std::string_view text = input.peek(header.bytes + kBatchBytes).substr(header.bytes);
  if (header.dialect.delimiter != ' ' && std::ranges::count_if(fields, expected) >= 2)
    return header.dialect.delimiter != '|' || has_barred_values(text);
  Records records(text, header.dialect);
  if (!records.all.empty() && text.size() == kBatchBytes) records.all.pop_back();
  return std::ranges::none_of(fields, starts_as_number, &Field::name) &&
         std::ranges::all_of(records.all, [&](Records::Record record) {
           return records.field_count(record) == fields.size() || records.is_filler(record) ||
                  records.text(record)[0] == '#';
         });
}

}  // namespace

std::unique_ptr<TableReader> read_delimited(Input input, const CatalogOptions& options) {
  std::optional<TextHeader> header = read_text_header(input, options);
  if (!header || !reads_by_delimiters(input, *header, options)) {
    if (std::unique_ptr<TableReader> aligned = try_aligned_text(input, options)) return aligned;
    if (header && header->dialect.delimiter == ' ' && header->dialect.gap == 1) widen_angles(input, *header);
  }
  return std::make_unique<DelimitedReader>(std::move(input), std::move(header), options);
}

}  // namespace stereoatlas::reading
