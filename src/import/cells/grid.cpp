#include "import/cells/grid.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/encoding.h"
#include "core/text/text.h"
#include "import/cells/heading_rows.h"

namespace stereoatlas::reading {

class GridBlock {
 public:
  struct Place {
    std::uint32_t first, end;  // among the cells
    long line;
  };

  std::string_view cell(const Place& row, std::size_t field) const {
    const auto last = columns.begin() + row.end;
    const auto found = std::lower_bound(columns.begin() + row.first, last, field);
    if (found == last || *found != field) return {};
    const auto at = static_cast<std::size_t>(found - columns.begin());
    return std::string_view(bytes).substr(starts[at], starts[at + 1] - starts[at]);
  }

  std::string bytes;
  std::vector<std::uint32_t> starts{0};
  std::vector<std::uint16_t> columns;
  std::vector<Place> rows;
  std::vector<BadRow> flaws;
};

namespace {

constexpr std::size_t kMostGridBytes = 1 << 30;
constexpr std::size_t kMostCopiedBytes = 64 << 20;
constexpr std::size_t kMostGrids = 10'000;
constexpr std::size_t kMostSpareCells = 20'000'000;
constexpr std::size_t kBytesPerCell = 8;

// Its lines count from the file's start, so it adds none to those of the batches before it.
class GridBatch : public Batch {
 public:
  explicit GridBatch(std::shared_ptr<GridBlock> block) : block_(std::move(block)) { flaws = block_->flaws; }

  std::size_t size() const override { return block_->rows.size(); }
  std::string_view cell(Row row, std::size_t field) const override {
    return block_->cell(block_->rows[row], field);
  }
  long line_of(Row row) const override { return block_->rows[row].line - 1; }
  long line_count() const override { return 0; }

 private:
  std::shared_ptr<GridBlock> block_;
};

class GridReader : public TableReader {
 public:
  explicit GridReader(std::vector<GridTable> tables) : tables_(std::move(tables)) {}

  std::optional<TableHeader> next_table() override {
    if (next_ == tables_.size()) return std::nullopt;
    return tables_[next_++].header;
  }
  std::unique_ptr<Batch> next_batch() override {
    GridTable& table = tables_[next_ - 1];
    if (table.failure) throw Error(*table.failure);
    return table.rows.take_batch();
  }

 private:
  std::vector<GridTable> tables_;
  std::size_t next_ = 0;
};

}  // namespace

void MemoryBudget::spend(std::size_t bytes) {
  if ((spent_ += bytes) > kMostGridBytes)
    throw Error(file, "the cells take more than 1 GiB", "Save the table as CSV, which may be of any size.");
}

void MemoryBudget::spend_on_copy(std::string_view text) {
  if ((copied_ += text.size() + kBytesPerCell) > kMostCopiedBytes)
    throw Error(file, "merged and repeated cells take more than 64 MiB", "Save the table as CSV.");
}

void MemoryBudget::check_value(std::size_t bytes) const {
  if (bytes > kMaxLineBytes)
    throw Error(file, "a value or row is longer than 4 MiB", "Check that the file is a table of stars.");
}

void MemoryBudget::check_column(std::size_t index) const {
  if (index >= kMaxColumns)
    throw Error(file, fmt::format("the table has more than {}", count_of(kMaxColumns, "column")),
                "Export only the columns that you need.");
}

void MemoryBudget::count_table() {
  if (++tables_ > kMostGrids)
    throw Error(file, "the file has more than " + count_of(kMostGrids, "table"),
                "Save the table of stars in a file of its own.");
}

Grid::Grid(MemoryBudget& budget) : budget_(&budget) { budget.count_table(); }

GridBlock& Grid::open_block() {
  if (!blocks_.empty()) {
    GridBlock& last = *blocks_.back();
    if (last.bytes.size() + last.columns.size() + last.flaws.size() < kBatchBytes) return last;
    last.bytes.shrink_to_fit();
    last.starts.shrink_to_fit();
    last.columns.shrink_to_fit();
    last.rows.shrink_to_fit();
  }
  return *blocks_.emplace_back(std::make_shared<GridBlock>());
}

void Grid::add(const Cells& row, long line) {
  GridBlock& block = open_block();
  const auto first = static_cast<std::uint32_t>(block.columns.size());
  const std::size_t before = block.bytes.size();
  for (std::size_t column = 0; column < row.size(); ++column) {
    const std::string_view text = trim(row[column]);
    if (text.empty()) continue;
    budget_->check_column(column);
    budget_->check_value(block.bytes.size() - before + text.size());
    block.bytes += text;
    block.starts.push_back(static_cast<std::uint32_t>(block.bytes.size()));
    block.columns.push_back(static_cast<std::uint16_t>(column));
    width_ = std::max(width_, column + 1);
  }
  const auto end = static_cast<std::uint32_t>(block.columns.size());
  // An empty cell is counted too, since it takes time.
  budget_->spend(block.bytes.size() - before + (end - first + 2) * kBytesPerCell + row.size());
  if (end == first) return;
  block.rows.push_back({first, end, line});
  ++size_;
  // The table of stars has room for every cell, so a small file with few cells in each column could fill
  // memory.
  if (size_ * width_ > kMostSpareCells + 50 * (filled_ += end - first))
    throw Error(
        budget_->file,
        fmt::format("the table has {}, and nearly all their cells are empty", count_of(width_, "column")),
        "Export only the columns that you need.");
}

void Grid::add_flaw(long line, std::string cause, bool truncation) {
  budget_->spend(cause.size() + sizeof(BadRow));
  open_block().flaws.push_back({line - 1, std::move(cause), truncation});
}

std::vector<Cells> Grid::top(std::size_t most) const {
  std::vector<Cells> rows;
  for (const auto& block : blocks_) {
    for (const GridBlock::Place& place : block->rows) {
      if (rows.size() == most) return rows;
      Cells& row = rows.emplace_back();
      for (std::size_t field = 0; field < width_; ++field) row.emplace_back(block->cell(place, field));
    }
  }
  return rows;
}

void Grid::drop_top(std::size_t count, std::size_t repeated) {
  headings_ = top(count);
  headings_.erase(headings_.begin(), headings_.end() - static_cast<long>(repeated));
  dropped_ = count;
}

std::unique_ptr<Batch> Grid::take_batch() {
  while (!blocks_.empty()) {
    std::shared_ptr<GridBlock> block = std::move(blocks_.front());
    blocks_.pop_front();
    const std::size_t here = std::min(dropped_, block->rows.size());
    block->rows.erase(block->rows.begin(), block->rows.begin() + static_cast<long>(here));
    dropped_ -= here;
    std::erase_if(block->rows, [&](const GridBlock::Place& row) {
      return std::ranges::any_of(headings_, [&](const Cells& heading) {
        std::size_t field = 0;
        while (field < heading.size() && block->cell(row, field) == heading[field]) ++field;
        return field == heading.size();
      });
    });
    if (!block->rows.empty() || !block->flaws.empty()) return std::make_unique<GridBatch>(std::move(block));
  }
  return nullptr;
}

std::size_t SpanningRows::free_column(std::size_t from) const {
  while (from < above_.size() && above_[from].rows > 0) ++from;
  return from;
}

void SpanningRows::put(std::size_t column, std::string_view text, std::size_t columns, std::size_t rows) {
  if (text.empty() && rows <= 1) return;
  const std::size_t end = column + std::clamp<std::size_t>(columns, 1, kMaxColumns + 1);
  budget_->check_column(end - 1);
  if (row_.size() < end) row_.resize(end);
  if (rows > 1 && above_.size() < end) above_.resize(end);
  for (std::size_t at = column; at < end; ++at) {
    at == column ? budget_->spend(text.size()) : budget_->spend_on_copy(text);
    row_[at] = text;
    if (rows > 1) above_[at] = {std::string(text), rows};
  }
  ++written_;
  widest_ = std::max(widest_, end - column);
}

void SpanningRows::end_row(long line, std::size_t times) {
  // One cell across the table is a title or a note, and a row with no cell of its own says nothing new.
  const bool is_row = written_ > 1 || (written_ == 1 && (widest_ < 3 || widest_ < grid.width()) &&
                                       (widest_ == 1 || grid.size() > 0));
  if (row_.size() < above_.size()) row_.resize(above_.size());
  for (std::size_t at = 0; at < above_.size(); ++at) {
    budget_->spend_on_copy(above_[at].text);
    if (above_[at].rows > 0 && row_[at].empty()) row_[at] = above_[at].text;
    above_[at].rows -= std::min(above_[at].rows, times);
  }
  while (!above_.empty() && above_.back().rows == 0) above_.pop_back();
  for (std::size_t copy = 0; is_row && copy < times; ++copy) {
    for (std::size_t at = 0; copy > 0 && at < row_.size(); ++at) budget_->spend_on_copy(row_[at]);
    grid.add(row_, line + static_cast<long>(copy));
  }
  row_.clear();
  written_ = widest_ = 0;
}

std::optional<GridTable> headed_table(Grid grid, TableHeader header, const CatalogOptions& options) {
  if (grid.width() < 2) return std::nullopt;
  const std::vector<Cells> rows = grid.top(kMostTitleRows + kRowsBelowNames);
  if (const std::optional<std::size_t> names = find_names_row(rows, options)) {
    HeadingRows headings = join_heading_rows(rows, *names);
    header.fields = std::move(headings.fields);
    grid.drop_top(headings.end, headings.end - headings.first);
  } else {
    while (header.fields.size() < grid.width())
      header.fields.push_back({std::to_string(header.fields.size() + 1)});
  }
  header.name = mend_utf8(header.name);
  return GridTable{std::move(header), std::move(grid)};
}

std::unique_ptr<TableReader> read_grids(std::vector<GridTable> tables) {
  return std::make_unique<GridReader>(std::move(tables));
}

}  // namespace stereoatlas::reading
