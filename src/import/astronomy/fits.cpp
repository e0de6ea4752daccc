#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/astronomy/astropy_header.h"
#include "import/astronomy/fits_columns.h"
#include "import/astronomy/masked_table.h"
#include "import/recognize/column_units.h"
#include "import/units/standard_unit.h"

// FITS tables, binary and ASCII. CFITSIO would need the whole of a compressed or piped file in memory, and
// takes a file's name for a program that may fetch from the network.
namespace stereoatlas::reading {
namespace {

// Text of variable length lies in a heap after the last row, so such a table must be held whole.
constexpr std::size_t kMaxHeldFitsBytes = 512 << 20;

struct FitsRows {
  std::size_t row_bytes = 0;
  std::vector<FitsColumn> columns;
  std::string held;  // the rows and the heap, if any column needs the heap
  std::size_t heap_start = 0;

  std::string_view heap() const { return std::string_view(held).substr(heap_start); }
};

class FitsBatch : public Batch {
 public:
  FitsBatch(std::string bytes, Shared<FitsRows> layout)
      : bytes_(std::move(bytes)), layout_(std::move(layout)) {}

  std::size_t size() const override { return bytes_.size() / layout_->row_bytes; }
  std::string_view cell(Row row, std::size_t field) const override {
    return fits_cell(std::string_view(bytes_).substr(row * layout_->row_bytes), layout_->heap(),
                     layout_->columns[field], scratch_);
  }

 private:
  std::string bytes_;
  Shared<FitsRows> layout_;
  mutable std::string scratch_;
};

std::string radesys_of(const FitsHeader& header) {
  return header.text(header.text("RADESYS").empty() ? "RADECSYS" : "RADESYS");
}

bool states_system(const FitsHeader& header) {
  return !(radesys_of(header) + header.text("EQUINOX") + header.text("EPOCH")).empty();
}

class FitsReader : public TableReader {
 public:
  explicit FitsReader(Input input) : input_(std::move(input)) {}

  std::optional<TableHeader> next_table() override {
    while (input_.skip(std::exchange(after_rows_, 0)) && (header_ = FitsHeader::read(input_))) {
      if (!primary_) primary_ = header_;
      const std::string kind = header_->text("XTENSION");
      const std::size_t data = header_->data_bytes();
      after_rows_ = (data + kFitsBlock - 1) / kFitsBlock * kFitsBlock;
      const bool is_table = kind == "BINTABLE" || kind == "TABLE" || kind == "A3DTABLE";
      if (!is_table || header_->count("NAXIS") != 2 || header_->count("NAXIS1") == 0) continue;
      if (header_->text("ZIMAGE") == "T") continue;
      if (header_->text("ZTABLE") == "T")
        header_->fail("its table is packed with fpack; unpack it with funpack");
      check_column_count(header_->count("TFIELDS"), input_);
      lay_out_rows(data);
      return describe_table();
    }
    return std::nullopt;
  }

  std::unique_ptr<Batch> next_batch() override {
    if (rows_left_ == 0) return nullptr;
    const std::size_t rows = std::min(rows_left_, kBatchBytes / layout_->row_bytes + 1);
    const std::size_t size = rows * layout_->row_bytes;
    std::string bytes;
    if (layout_->held.empty()) {
      append_bytes(bytes, size);
    } else {
      bytes = layout_->held.substr((header_->count("NAXIS2") - rows_left_) * layout_->row_bytes, size);
    }
    rows_left_ -= rows;
    return std::make_unique<FitsBatch>(std::move(bytes), layout_);
  }

 private:
  void append_bytes(std::string& bytes, std::size_t count) {
    bytes.resize(bytes.size() + count);
    if (input_.read(bytes.data() + bytes.size() - count, count) < count)
      header_->fail("it is truncated within its table");
    after_rows_ -= count;
  }

  void lay_out_rows(std::size_t data) {
    FitsRows layout{header_->count("NAXIS1")};
    if (layout.row_bytes > kMaxLineBytes) header_->fail("its rows are longer than 4 MiB");
    rows_left_ = header_->count("NAXIS2");
    if (rows_left_ * layout.row_bytes > data) header_->fail("its sizes do not agree");
    layout.columns = fits_columns(*header_);
    if (std::ranges::any_of(layout.columns, &FitsColumn::in_heap)) hold_heap(data, layout);
    layout_ = share(std::move(layout));
  }

  void hold_heap(std::size_t data, FitsRows& layout) {
    if (data > kMaxHeldFitsBytes) {
      warnings.push_back({input_.location(),
                          "columns of variable length are read as missing in a FITS table of over 512 MiB",
                          "Write them with a fixed width."});
      return;
    }
    // Piece by piece, so that a header alone cannot claim the memory.
    while (layout.held.size() < data)
      append_bytes(layout.held, std::min(kBatchBytes, data - layout.held.size()));
    layout.heap_start = std::max(header_->count("THEAP"), rows_left_ * layout.row_bytes);
    if (layout.heap_start > data) header_->fail("its sizes do not agree");
    for (std::size_t row = 0; row < rows_left_; ++row) {
      const std::string_view bytes = std::string_view(layout.held).substr(row * layout.row_bytes);
      for (const FitsColumn& column : layout.columns) {
        if (column.in_heap && !lies_in_heap(bytes, layout.heap(), column))
          header_->fail(fmt::format("row {} points outside the table's heap", row + 1));
      }
    }
  }

  TableHeader describe_table() {
    TableHeader table{.format = "FITS table", .name = header_->text("EXTNAME")};
    // The keywords of an image say nothing of a table beside it.
    const bool inherits = primary_->count("NAXIS") == 0 || header_->text("INHERIT") == "T";
    const FitsHeader& keywords = states_system(*header_) || !inherits ? *header_ : *primary_;
    table.coordinates =
        system_by_keywords(radesys_of(keywords), keywords.text("EQUINOX"), keywords.text("EPOCH"));
    if (table.coordinates.epoch && !table.coordinates.equinox) {
      warnings.push_back(
          {input_.location(),
           fmt::format("EPOCH = {} is taken for the date of the positions, and not for their equinox",
                       keywords.text("EPOCH")),
           "Add RADESYS or EQUINOX to the file, or set 'equinox'."});
    }

    for (std::size_t index = 1; index <= layout_->columns.size(); ++index) {
      const auto text = [&](std::string_view start) {
        return header_->text(fmt::format("{}{}", start, index));
      };
      Field field{text("TTYPE"), text("TUNIT"), text("TUCD"), text("TCOMM")};
      if (field.ucd.empty()) field.ucd = text("TBUCD");
      if (field.unit.empty()) field.unit = text("TCUNI");
      field.system = system_by_keywords(text("RADE"), text("EQUI"), "");
      settle_brackets(field);
      table.fields.push_back(std::move(field));
    }
    describe_from_astropy(header_->astropy_yaml(), input_, table);
    return table;
  }

  // FITS has no brackets in its units. VizieR writes them for a logarithm, and others out of habit.
  void settle_brackets(Field& field) {
    const bool from_cds =
        !(header_->text("CDS-NAME") + header_->text("CDS-CAT") + primary_->text("CDS-CAT")).empty();
    const bool says_log = to_lower(field.name).find("log") != std::string::npos ||
                          to_lower(field.description).starts_with("log");
    if (!field.unit.starts_with('[') || from_cds || says_log) {
      field.unit = standard_unit(field.unit, field.name);
    } else if (read_unit(field.unit).value_or(ColumnUnit{}).measure == Measure::length) {
      warnings.push_back(
          {input_.location(),
           fmt::format("the unit '{}' of '{}' is taken to be plain, though the CDS writes a logarithm so",
                       field.unit, field.name),
           "If it is one, say so, as in units: {dist: log(pc)}."});
    }
  }

  Input input_;
  std::optional<FitsHeader> primary_, header_;
  Shared<FitsRows> layout_;
  std::size_t rows_left_ = 0;
  std::size_t after_rows_ = 0;  // bytes up to the next header
};

}  // namespace

std::unique_ptr<TableReader> read_fits(Input input) {
  return with_masks_applied(std::make_unique<FitsReader>(std::move(input)));
}

}  // namespace stereoatlas::reading
