// Tables whose rows start with a bar: Markdown's, and those that databases and terminals draw.
#include <algorithm>
#include <utility>

#include "core/text/text.h"
#include "import/cells/other_readers.h"
#include "import/text/records.h"

namespace stereoatlas::reading {
namespace {

// With the characters for drawing boxes, U+2500 to U+257F, made bars and dashes.
std::string with_plain_rules(std::string_view line) {
  std::string plain;
  for (line = trim(line); !line.empty();) {
    const bool box = line.size() >= 3 && (line.starts_with("\xe2\x94") || line.starts_with("\xe2\x95"));
    const bool bar = line.starts_with("│") || line.starts_with("┃") || line.starts_with("║");
    plain += bar ? '|' : box ? '-' : line[0];
    line.remove_prefix(box ? 3 : 1);
  }
  return plain;
}

bool is_rule_line(std::string_view line) {
  return line.find_first_of("-=") != std::string_view::npos &&
         line.find_first_not_of("|+-=: \t") == std::string_view::npos;
}

bool is_barred_row(std::string_view line) { return line.starts_with('|') && !is_rule_line(line); }

// Takes off emphasis and links. A lone star, as in "V* RR Lyr", stays.
std::string without_markdown(std::string_view cell) {
  cell = trim(cell);
  while (cell.size() > 2 && cell.front() == cell.back() &&
         std::string_view("*_`").find(cell[0]) != std::string_view::npos)
    cell = cell.substr(1, cell.size() - 2);
  const std::size_t link = cell.find("](");
  if (cell.starts_with('[') && link != std::string_view::npos && cell.ends_with(')'))
    cell = cell.substr(1, link - 1);
  return std::string(cell);
}

Cells barred_cells(std::string_view line, const MemoryBudget& budget) {
  Cells cells;
  std::string cell;
  for (std::size_t at = 1; at < line.size(); ++at) {
    if (line[at] == '|') {
      budget.check_column(cells.size());
      cells.push_back(without_markdown(cell));
      cell.clear();
    } else {
      if (line.substr(at).starts_with("\\|") || line.substr(at).starts_with("\\*")) ++at;
      cell += line[at];
    }
  }
  if (!cell.empty()) cells.push_back(without_markdown(cell));
  return cells;
}

}  // namespace

bool is_ruled_text(std::string_view head) {
  if (head.find('|') == std::string_view::npos && head.find("\xe2\x94") == std::string_view::npos &&
      head.find("\xe2\x95") == std::string_view::npos)
    return false;
  // A quoted cell of delimited text may hold a table of its own.
  for (bool after_row = false, quoted = false; !head.empty();) {
    const std::string line = with_plain_rules(take_line(head));
    if (std::string_view rest = head; after_row && is_rule_line(line)) {
      // Bars may part only the headings of aligned text.
      const std::string next = with_plain_rules(take_line(rest));
      if (next.starts_with('|') || next.find_first_of("0123456789") == std::string::npos) return true;
    }
    if (!is_barred_row(line) && std::ranges::count(line, '"') % 2 == 1) quoted = !quoted;
    after_row = !quoted && is_barred_row(line) && std::ranges::count(line, '|') >= 3;
  }
  return false;
}

std::unique_ptr<TableReader> read_ruled_text(Input input, const CatalogOptions& options) {
  const std::string text = input.read_all(kMaxWholeFileBytes);
  MemoryBudget budget(input.location());
  std::vector<GridTable> tables;
  std::optional<Grid> grid;
  TableHeader header{.format = "ruled text", .first_line = 1};
  const auto end_table = [&] {
    if (!grid) return;
    if (std::optional<GridTable> table = headed_table(*std::exchange(grid, std::nullopt), header, options))
      tables.push_back(*std::move(table));
  };
  std::size_t width = 0;
  long number = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string line = with_plain_rules(take_line(rest));
    ++number;
    if (is_barred_row(line)) {
      const Cells cells = barred_cells(line, budget);
      if (!grid) grid.emplace(budget);
      if (grid->size() < 2) width = std::max(grid->size() > 0 ? width : 0, cells.size());
      if (cells.size() == width || (cells.size() < width && line.ends_with('|') && !rest.empty())) {
        grid->add(cells, number);
      } else {
        grid->add_flaw(number,
                       "the row has " + count_of(cells.size(), "field") + " where the header has " +
                           std::to_string(width),
                       rest.empty() && cells.size() < width);
      }
    } else if (!is_rule_line(line) && !line.empty()) {
      end_table();
      if (line.starts_with('#'))
        header.name = trim(std::string_view(line).substr(std::min(line.find(' '), line.size())));
    } else if (line.empty()) {
      // After a gap, only a row with a rule under it starts another table.
      std::string_view ahead = rest;
      take_line(ahead);
      std::string_view next = rest;
      if (is_rule_line(with_plain_rules(take_line(next))) || is_rule_line(with_plain_rules(take_line(ahead))))
        end_table();
    }
  }
  end_table();
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
