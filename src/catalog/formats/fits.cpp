#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <utility>

#include "catalog/formats/binary_cell.h"
#include "catalog/formats/table_reader.h"
#include "core/encoding.h"
#include "core/text.h"

// FITS tables, binary and ASCII. CFITSIO would need the whole of a compressed or piped file in memory, and
// takes a file's name for a program that may fetch from the network.
namespace stereoatlas::reading {
namespace {

constexpr std::size_t kFitsBlock = 2880;
constexpr std::size_t kCardBytes = 80;

struct FitsColumn {
  std::size_t first = 0, bytes = 0;
  BinaryType type;
};

struct FitsRows {
  std::size_t row_bytes = 0;
  std::vector<FitsColumn> columns;
};

class FitsBatch : public Batch {
 public:
  FitsBatch(std::string bytes, Shared<FitsRows> layout)
      : bytes_(std::move(bytes)), layout_(std::move(layout)) {}

  std::size_t size() const override { return bytes_.size() / layout_->row_bytes; }
  std::string_view cell(Row row, std::size_t field) const override {
    const FitsColumn& column = layout_->columns[field];
    return binary_text(std::string_view(bytes_).substr(row * layout_->row_bytes + column.first, column.bytes),
                       column.type, scratch_);
  }

 private:
  std::string bytes_;
  Shared<FitsRows> layout_;
  mutable std::string scratch_;
};

std::string card_value(std::string_view text) {
  text = trim(text);
  if (!text.starts_with('\'')) return std::string(trim(text.substr(0, text.find('/'))));
  std::string value;
  for (std::size_t at = 1; at < text.size(); ++at) {
    if (text[at] == '\'' && !text.substr(++at).starts_with('\'')) break;
    value += text[at];
  }
  return mend_utf8(trim(value));
}

class FitsReader : public TableReader {
 public:
  explicit FitsReader(Input input) : input_(std::move(input)) {}

  std::optional<TableHeader> next_table() override {
    while (read_cards()) {
      const std::string kind = text("XTENSION");
      const std::size_t data = data_bytes();
      after_rows_ = (data + kFitsBlock - 1) / kFitsBlock * kFitsBlock;
      if ((kind != "BINTABLE" && kind != "TABLE") || count("NAXIS") != 2 || count("NAXIS1") == 0) continue;
      if (count("NAXIS1") > kMaxLineBytes) fail("its rows are longer than 4 MiB");
      if (text("ZTABLE") == "T") fail("its table is packed with fpack; unpack it with funpack");
      rows_left_ = count("NAXIS2");
      if (rows_left_ * count("NAXIS1") > data) fail("its sizes do not agree");
      after_rows_ -= rows_left_ * count("NAXIS1");
      return describe_table(kind == "TABLE");
    }
    return std::nullopt;
  }

  std::unique_ptr<Batch> next_batch() override {
    if (rows_left_ == 0) return nullptr;
    const std::size_t rows = std::min(rows_left_, kBatchBytes / layout_->row_bytes + 1);
    std::string bytes(rows * layout_->row_bytes, '\0');
    if (input_.read(bytes.data(), bytes.size()) < bytes.size()) fail("it is truncated within its table");
    rows_left_ -= rows;
    return std::make_unique<FitsBatch>(std::move(bytes), layout_);
  }

 private:
  // Returns whether there was another header.
  bool read_cards() {
    if (!input_.skip(std::exchange(after_rows_, 0))) return false;
    const std::string_view start = input_.peek(8);
    if (start != "SIMPLE  " && start != "XTENSION") return false;
    cards_.clear();
    for (std::size_t bytes = kCardBytes; bytes < kMaxHeaderBytes; bytes += kCardBytes) {
      const std::string card(input_.peek(kCardBytes));
      if (!input_.skip(kCardBytes)) fail("it is truncated within a header");
      const std::string key(trim(std::string_view(card).substr(0, 8)));
      if (key == "END") {
        input_.skip((kFitsBlock - bytes % kFitsBlock) % kFitsBlock);
        return true;
      }
      if (card[8] != '=') continue;
      cards_[key] = card_value(std::string_view(card).substr(9));
      // VizieR describes a column in the comment on its name.
      const std::size_t comment = card.find(" / ");
      if (key.starts_with("TTYPE") && comment != std::string::npos)
        cards_.try_emplace("TCOMM" + key.substr(5), trim(card.substr(comment + 3)));
    }
    fail("a header is longer than 8 MiB");
  }

  std::size_t data_bytes() const {
    if (count("NAXIS") == 0) return 0;
    double items = 1;
    for (std::size_t axis = 1; axis <= std::min<std::size_t>(count("NAXIS"), 999); ++axis)
      items *= static_cast<double>(count(fmt::format("NAXIS{}", axis)));
    const double bytes = (items + static_cast<double>(count("PCOUNT"))) * std::abs(number("BITPIX", 8)) / 8;
    if (!(bytes < 1e15) || !(items < 1e15)) fail("its sizes are impossible");
    return static_cast<std::size_t>(bytes);
  }

  TableHeader describe_table(bool ascii) {
    TableHeader table{.format = "FITS table", .name = text("EXTNAME")};
    if (!text("EQUINOX").empty())
      table.system = fmt::format("{} Equinox={}", text("RADESYS"), text("EQUINOX"));
    check_column_count(count("TFIELDS"), input_);
    FitsRows layout{count("NAXIS1")};
    std::size_t offset = 0;
    for (std::size_t index = 1; index <= count("TFIELDS"); ++index) {
      const auto key = [&](std::string_view start) { return fmt::format("{}{}", start, index); };
      FitsColumn column = ascii ? ascii_column(text(key("TFORM")), count(key("TBCOL")))
                                : binary_column(text(key("TFORM")), offset);
      if (column.first > layout.row_bytes || column.bytes > layout.row_bytes - column.first)
        fail("its columns do not fit its rows");
      column.type.scale = number(key("TSCAL"), 1);
      column.type.zero = number(key("TZERO"), 0);
      column.type.null = text(key("TNULL"));
      if (ascii && (column.type.scale != 1 || column.type.zero != 0))
        fail("its ASCII table has scaled columns");
      offset += column.bytes;
      table.fields.push_back({text(key("TTYPE")), text(key("TUNIT")), text(key("TUCD")), text(key("TCOMM")),
                              ascii ? column.type.null : ""});
      layout.columns.push_back(std::move(column));
    }
    layout_ = share(std::move(layout));
    return table;
  }

  FitsColumn ascii_column(std::string_view form, std::size_t first) const {
    std::size_t width = 0;
    if (form.size() < 2 || first == 0) fail("a column has no format or place");
    std::from_chars(form.data() + 1, form.data() + form.size(), width);
    return {first - 1, width, {BinaryType::Kind::text}};
  }

  FitsColumn binary_column(const std::string& form, std::size_t first) const {
    using Kind = BinaryType::Kind;
    std::uint32_t repeat = 1;
    const char code = *std::from_chars(form.data(), form.data() + form.size(), repeat).ptr;
    const auto of = [&](Kind kind, std::size_t bytes) {
      return FitsColumn{first, bytes * repeat, {kind, bytes}};
    };
    switch (code) {
      case 'L':
        return of(Kind::boolean, 1);
      case 'B':
        return of(Kind::unsigned_integer, 1);
      case 'I':
        return of(Kind::integer, 2);
      case 'J':
        return of(Kind::integer, 4);
      case 'K':
        return of(Kind::integer, 8);
      case 'E':
        return of(Kind::real, 4);
      case 'D':
        return of(Kind::real, 8);
      case 'A':
        return of(Kind::text, 1);
      case 'C':
      case 'P':
        return of(Kind::opaque, 8);
      case 'M':
      case 'Q':
        return of(Kind::opaque, 16);
      case 'X':
        return {first, (repeat + std::size_t{7}) / 8};
      default:
        fail(fmt::format("a column has the unknown format '{}'", form));
    }
  }

  std::string text(const std::string& key) const {
    const auto found = cards_.find(key);
    return found != cards_.end() ? found->second : std::string();
  }
  double number(const std::string& key, double otherwise) const {
    const double value = number_in(text(key));
    return std::isnan(value) ? otherwise : value;
  }
  std::size_t count(const std::string& key) const {
    const double value = number(key, 0);
    if (value < 0 || value > 1e15) fail(key + " is impossible");
    return static_cast<std::size_t>(value);
  }

  [[noreturn]] void fail(std::string_view cause) const {
    throw Error(input_.location(), fmt::format("the FITS file cannot be read: {}", cause),
                "Download or write the file again.");
  }

  Input input_;
  std::map<std::string, std::string> cards_;
  Shared<FitsRows> layout_;
  std::size_t rows_left_ = 0;
  std::size_t after_rows_ = 0;  // bytes up to the next header
};

}  // namespace

std::unique_ptr<TableReader> read_fits(Input input) { return std::make_unique<FitsReader>(std::move(input)); }

}  // namespace stereoatlas::reading
