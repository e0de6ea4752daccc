#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "import/bytes/input.h"
#include "import/catalog_options.h"
#include "import/cells/coordinate_system.h"
#include "table/column.h"

// What every format is read into: named fields, and batches of cells as text. No format knows about stars.
namespace stereoatlas::reading {

inline constexpr std::size_t kMaxLineBytes = 4 << 20;
inline constexpr std::size_t kMaxColumns = 10'000;
inline constexpr std::size_t kMaxHeaderBytes = 8 << 20;
// Small enough to stay in a core's cache from reading to parsing.
inline constexpr std::size_t kBatchBytes = 256 << 10;

struct Field {
  std::string name, unit, ucd, description;
  std::string null;  // a value that stands for none
  CoordinateSystem system;
};

struct TableHeader {
  std::string format, name, title;
  std::vector<Field> fields;

  // Of the first row. 0 for a format with no lines, whose messages count rows.
  long first_line = 0;
  char delimiter = '\0';
  CoordinateSystem coordinates;     // of every field that states none of its own
  bool hidden = false;              // from one who opens the file, and so read only if it is chosen
  Diagnostics warnings;             // given if this table is the one that is read
  std::vector<std::string> doubts;  // what the reader had to guess
};

// Whether the option `table` means this one, which has that number from 1.
bool is_chosen(const TableHeader& header, std::size_t number, const std::string& choice);

// All that the file states of a field's coordinates: by its keywords, then its description, then the table's.
CoordinateSystem stated_system(const TableHeader& table, std::size_t field);

// A row that could not be read. Lines count from 0 within a batch.
struct BadRow {
  long line = 0;
  std::string cause;
  bool truncation = false;
};

class Batch {
 public:
  Batch() = default;
  Batch(const Batch&) = delete;
  Batch& operator=(const Batch&) = delete;
  virtual ~Batch() = default;

  // Finds the rows. It comes before all else, and runs on any thread.
  virtual void split() {}
  virtual std::size_t size() const = 0;
  // Trimmed and unquoted. It lasts until the next call.
  virtual std::string_view cell(Row row, std::size_t field) const = 0;
  // A field's plain numbers, quickly. Where it gives NaN, the cell must be looked at.
  virtual std::vector<double> plain_numbers(std::span<const Row> rows, std::size_t field) const;
  virtual long line_of(Row row) const { return row; }
  virtual long line_count() const { return static_cast<long>(size()); }

  std::vector<BadRow> flaws;
  std::size_t commented_rows = 0;  // comments that have as many fields as a row
};

class TableReader {
 public:
  TableReader() = default;
  TableReader(const TableReader&) = delete;
  TableReader& operator=(const TableReader&) = delete;
  virtual ~TableReader() = default;

  // Only at the start, or after next_batch() gave null.
  virtual std::optional<TableHeader> next_table() = 0;
  // Null at the table's end.
  virtual std::unique_ptr<Batch> next_batch() = 0;

  // Of the file as a whole, such as that a server cut it short. Some are known only at its end.
  Diagnostics warnings;
};

// Cells that are already text, row after row.
class StoredBatch : public Batch {
 public:
  explicit StoredBatch(std::size_t width) : width_(width) {}

  std::size_t size() const override { return width_ == 0 ? 0 : cells.size() / width_; }
  std::string_view cell(Row row, std::size_t field) const override { return cells[row * width_ + field]; }

  Texts cells;

 private:
  std::size_t width_;
};

// The reader that the content calls for. `path` is where to look for a ReadMe, if it is a file's.
std::unique_ptr<TableReader> open_tables(Input input, const std::string& path, const CatalogOptions& options);

std::unique_ptr<TableReader> read_delimited(Input input, const CatalogOptions& options);
std::unique_ptr<TableReader> read_votable(Input input);
std::unique_ptr<TableReader> read_fits(Input input);
std::unique_ptr<TableReader> read_inline_stars(const CatalogOptions& options);

// Throws an Error past kMaxColumns.
void check_column_count(std::size_t count, const Input& input);

}  // namespace stereoatlas::reading
