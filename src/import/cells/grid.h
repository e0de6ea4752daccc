#pragma once

#include <deque>

#include "import/cells/table_reader.h"

// Tables that are read whole before their first row is given out, since their columns are known only then.
namespace stereoatlas::reading {

using Cells = std::vector<std::string>;

// The memory that one file's cells may take. Throws an Error when it is used up.
class MemoryBudget {
 public:
  explicit MemoryBudget(Location of) : file(std::move(of)) {}

  void spend(std::size_t bytes);
  // For cells that the file does not write out, but spans or repeats.
  void spend_on_copy(std::string_view text);
  void check_value(std::size_t bytes) const;
  void check_column(std::size_t index) const;
  void count_table();

  Location file;

 private:
  std::size_t spent_ = 0, copied_ = 0, tables_ = 0;
};

class GridBlock;

// Rows of text. An empty cell takes no room.
class Grid {
 public:
  // The budget must last while rows are added.
  explicit Grid(MemoryBudget& budget);

  // Trims the cells, and passes over an empty row. `line` counts from 1.
  void add(const Cells& row, long line);
  void add_flaw(long line, std::string cause, bool truncation = false);
  std::size_t size() const { return size_; }
  std::size_t width() const { return width_; }
  std::vector<Cells> top(std::size_t most) const;
  // Leaves out the first rows, and any later one that equals one of the last `repeated` of them.
  void drop_top(std::size_t count, std::size_t repeated);
  // Null after the last.
  std::unique_ptr<Batch> take_batch();

 private:
  GridBlock& open_block();

  MemoryBudget* budget_;
  std::deque<std::shared_ptr<GridBlock>> blocks_;
  std::vector<Cells> headings_;
  std::size_t size_ = 0, width_ = 0, dropped_ = 0, filled_ = 0;
};

// Lays cells that span rows or columns into a grid, with their text in each place that they cover.
class SpanningRows {
 public:
  explicit SpanningRows(MemoryBudget& budget) : grid(budget), budget_(&budget) {}

  // The first column from this one on that no cell from above covers.
  std::size_t free_column(std::size_t from) const;
  void put(std::size_t column, std::string_view text, std::size_t columns = 1, std::size_t rows = 1);
  void end_row(long line, std::size_t times = 1);
  void end_spans() { above_.clear(); }

  Grid grid;

 private:
  struct Span {
    std::string text;
    std::size_t rows = 0;
  };
  MemoryBudget* budget_;
  Cells row_;
  std::vector<Span> above_;
  std::size_t written_ = 0, widest_ = 0;  // of this row's own cells
};

struct GridTable {
  TableHeader header;
  Grid rows;
  std::optional<Error> failure = std::nullopt;  // thrown if the rows are asked for
};

// Finds the headings below any titles. Nothing if the grid has fewer than two columns or no rows.
std::optional<GridTable> headed_table(Grid grid, TableHeader header, const CatalogOptions& options);

std::unique_ptr<TableReader> read_grids(std::vector<GridTable> tables);

}  // namespace stereoatlas::reading
