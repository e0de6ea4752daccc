#include "import/sheets/sheet_tables.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/text.h"
#include "import/cells/shown_text.h"

namespace stereoatlas::reading {
namespace {

std::string formula_at(SheetPlace place, const std::string& sheet) {
  std::string letters;
  for (std::size_t column = place.column; column > 0; column = (column - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % 26));
  return fmt::format("the formula in {}{} of the sheet '{}'", letters, place.row, sheet);
}

}  // namespace

void SavedFormulas::add(SheetPlace place, std::optional<std::string_view> saved) {
  if (!saved && !first_unsaved_) first_unsaved_ = place;
  if (place.column > kMaxColumns) return;
  const bool zero = saved && number_in(*saved) == 0;
  ++count_;
  if (zero && zeros_++ == 0) first_zero_ = place;
  std::optional<SheetPlace>& first = only_zeros_.try_emplace(place.column, place).first->second;
  if (!zero) first.reset();
}

std::optional<SheetPlace> SavedFormulas::uncomputed() const {
  if (first_unsaved_ || !stale_) return first_unsaved_;
  const auto column =
      std::ranges::find_if(only_zeros_, [](const auto& one) { return one.second.has_value(); });
  return column != only_zeros_.end() ? column->second : std::nullopt;
}

std::optional<SheetPlace> SavedFormulas::doubtful() const {
  return stale_ || (zeros_ > 1 && zeros_ == count_) ? first_zero_ : std::nullopt;
}

std::vector<GridTable> sheet_tables(std::vector<WorkbookSheet> sheets, const std::string& format,
                                    MemoryBudget& budget, const CatalogOptions& options) {
  std::vector<GridTable> tables;
  for (WorkbookSheet& sheet : sheets) {
    const TableHeader header{.format = format, .name = sheet.name, .first_line = 1, .hidden = sheet.hidden};
    std::optional<GridTable> table = headed_table(std::move(sheet.cells), header, options);
    tables.push_back(table ? *std::move(table) : GridTable{header, Grid(budget)});
  }
  reveal_if_only_stars(tables, options);
  const auto is_candidate = [&](const GridTable& one) {
    return !one.header.hidden && could_hold_stars(one, options);
  };
  const bool any_candidate = std::ranges::any_of(tables, is_candidate);
  const std::string remedy =
      "Open the workbook in a spreadsheet program, recalculate it (Ctrl+Shift+F9 in LibreOffice), and save "
      "it "
      "again.";
  for (std::size_t at = 0; at < tables.size(); ++at) {
    GridTable& table = tables[at];
    const WorkbookSheet& sheet = sheets[at];
    // The formulas of a sheet that will not be read do no harm.
    const bool may_be_read = options.table ? is_chosen(table.header, at + 1, options.table->value)
                                           : !any_candidate || is_candidate(table);
    if (const auto place = sheet.formulas.uncomputed(); place && may_be_read)
      table.failure = Error(budget.file, formula_at(*place, sheet.name) + " has no saved value", remedy);
    if (const auto place = sheet.formulas.doubtful())
      table.header.warnings.push_back(
          {budget.file, formula_at(*place, sheet.name) + " is saved as 0, and may never have been computed",
           remedy});
  }
  return tables;
}

}  // namespace stereoatlas::reading
