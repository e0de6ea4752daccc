#include "import/astronomy/votable_stream.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/text/text.h"

namespace stereoatlas::reading {
namespace {

constexpr std::array<std::int8_t, 256> kBase64Values = [] {
  constexpr std::string_view kAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::array<std::int8_t, 256> values{};
  values.fill(-1);
  for (std::size_t at = 0; at < kAlphabet.size(); ++at)
    values.at(static_cast<unsigned char>(kAlphabet[at])) = static_cast<std::int8_t>(at);
  return values;
}();

class StreamBatch : public Batch {
 public:
  explicit StreamBatch(Shared<std::vector<StreamColumn>> columns) : columns_(std::move(columns)) {}

  // Returns where the row ends, or nothing if the bytes end first.
  std::optional<std::size_t> add_row(std::string_view all, std::size_t at, bool null_flags,
                                     bool counts_steps) {
    const std::size_t width = columns_->size();
    const std::size_t flags = at;
    if (null_flags) at += (width + 7) / 8;
    for (std::size_t field = 0; field < width; ++field) {
      const StreamColumn& column = (*columns_)[field];
      std::size_t items = column.items;
      if (column.variable && at <= all.size()) {
        items = big_endian(all.substr(at, 4)) * (counts_steps ? column.items : 1);
        at += 4;
      }
      const std::size_t size = column.bits ? (items + 7) / 8 : items * column.type.item_bytes;
      if (at + size > all.size() || items % column.items != 0) {
        cells_.resize(cells_.size() - field);
        return std::nullopt;
      }
      const bool null =
          null_flags && (static_cast<unsigned char>(all[flags + field / 8]) & (0x80U >> field % 8)) != 0;
      cells_.emplace_back(at, null ? 0 : size);
      at += size;
    }
    return at;
  }

  // Returns where the last whole row ends.
  std::size_t add_rows(std::string_view all, bool null_flags, bool counts_steps) {
    std::size_t end = 0;
    while (const std::optional<std::size_t> next = add_row(all, end, null_flags, counts_steps)) end = *next;
    return end;
  }
  bool has_cells_of(const StreamBatch& other) const { return cells_ == other.cells_; }

  std::size_t size() const override { return cells_.size() / columns_->size(); }
  std::string_view cell(Row row, std::size_t field) const override {
    const auto [first, count] = cells_[row * columns_->size() + field];
    return binary_text(std::string_view(bytes).substr(first, count), (*columns_)[field].type, scratch_);
  }

  std::string bytes;

 private:
  Shared<std::vector<StreamColumn>> columns_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> cells_;
  mutable std::string scratch_;
};

}  // namespace

std::optional<StreamColumn> stream_column(std::string_view datatype, std::string_view arraysize) {
  using Kind = BinaryType::Kind;
  struct Datatype {
    std::string_view name;
    Kind kind;
    std::size_t bytes;
  };
  constexpr std::array<Datatype, 12> kDatatypes{{{"boolean", Kind::boolean, 1},
                                                 {"bit", Kind::opaque, 1},
                                                 {"unsignedByte", Kind::unsigned_integer, 1},
                                                 {"short", Kind::integer, 2},
                                                 {"int", Kind::integer, 4},
                                                 {"long", Kind::integer, 8},
                                                 {"char", Kind::text, 1},
                                                 {"unicodeChar", Kind::wide_text, 2},
                                                 {"float", Kind::real, 4},
                                                 {"double", Kind::real, 8},
                                                 {"floatComplex", Kind::opaque, 8},
                                                 {"doubleComplex", Kind::opaque, 16}}};
  const auto* known = std::ranges::find(kDatatypes, datatype, &Datatype::name);
  if (known == kDatatypes.end()) return std::nullopt;
  StreamColumn column{{known->kind, known->bytes}, arraysize.ends_with('*'), datatype == "bit"};
  if (arraysize.empty()) return column;
  double items = 1;
  for (const std::string_view side : split(arraysize, 'x'))
    items *= side.ends_with('*') ? 1 : number_in(trim(side));
  if (!(items >= 1 && items <= kMaxLineBytes)) return std::nullopt;
  column.items = static_cast<std::size_t>(items);
  return column;
}

RowStream::RowStream(std::vector<StreamColumn> columns, bool null_flags)
    : columns_(share(std::move(columns))), null_flags_(null_flags) {}

void RowStream::add_base64(std::string_view text) {
  for (const char letter : text) {
    const std::int8_t value = kBase64Values[static_cast<unsigned char>(letter)];
    if (letter == '=') bit_count_ = 0;
    if (value < 0) continue;
    bits_ = bits_ << 6 | static_cast<std::uint32_t>(value);
    if ((bit_count_ += 6) >= 8) bytes_ += static_cast<char>(bits_ >> (bit_count_ -= 8));
  }
}

bool RowStream::settle_counts(bool at_end) {
  const auto in_doubt = [](const StreamColumn& column) { return column.variable && column.items > 1; };
  if (counts_steps_ || std::ranges::none_of(*columns_, in_doubt)) return true;
  StreamBatch by_items(columns_);
  StreamBatch by_steps(columns_);
  const std::size_t items_end = by_items.add_rows(bytes_, null_flags_, false);
  const std::size_t steps_end = by_steps.add_rows(bytes_, null_flags_, true);
  // The wrong reading soon takes part of a value for a count, and runs off the end.
  if (items_end != steps_end && (at_end || std::max(by_items.size(), by_steps.size()) > 1))
    counts_steps_ = steps_end > items_end;
  if (counts_steps_ || by_items.has_cells_of(by_steps)) return true;
  waiting_ = !at_end;
  return !at_end;
}

std::unique_ptr<Batch> RowStream::take_rows() {
  if (columns_->empty() || std::exchange(waiting_, false)) return nullptr;
  auto batch = std::make_unique<StreamBatch>(columns_);
  const std::size_t end = batch->add_rows(bytes_, null_flags_, counts_steps_.value_or(false));
  if (end == 0) return nullptr;
  batch->bytes = std::exchange(bytes_, bytes_.substr(end));
  return batch;
}

}  // namespace stereoatlas::reading
