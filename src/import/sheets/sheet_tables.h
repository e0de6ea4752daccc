#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "import/cells/grid.h"

// A workbook's sheets as tables, whichever kind of workbook it is.
namespace stereoatlas::reading {

// From 1, as in "B3".
struct SheetPlace {
  std::size_t row = 0, column = 0;
  auto operator<=>(const SheetPlace&) const = default;
};

// Formulas are never computed here, and a library that writes them saves either no value or a 0.
class SavedFormulas {
 public:
  // `stale` if the workbook asks to be computed anew when it is opened.
  explicit SavedFormulas(bool stale = false) : stale_(stale) {}

  void add(SheetPlace place, std::optional<std::string_view> saved);
  // The first that surely has no value of its own.
  std::optional<SheetPlace> uncomputed() const;
  // The first whose 0 may be no value.
  std::optional<SheetPlace> doubtful() const;

 private:
  bool stale_;
  std::optional<SheetPlace> first_unsaved_, first_zero_;
  std::size_t count_ = 0, zeros_ = 0;
  std::map<std::size_t, std::optional<SheetPlace>> only_zeros_;  // by column: its first, if all are 0
};

struct WorkbookSheet {
  std::string name;
  bool hidden;
  Grid cells;
  SavedFormulas formulas;
};

// One for each sheet, even if it holds no table, so that `table` counts sheets.
std::vector<GridTable> sheet_tables(std::vector<WorkbookSheet> sheets, const std::string& format,
                                    MemoryBudget& budget, const CatalogOptions& options);

}  // namespace stereoatlas::reading
