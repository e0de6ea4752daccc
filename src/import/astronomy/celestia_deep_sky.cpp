// Celestia's .dsc, by the rules of its src/celengine/dsodbbuilder.cpp and deepskyobj.cpp:
// Galaxy | Globular | Nebula | OpenCluster "name:name" { key value ... }
#include <cmath>

#include "core/text/text.h"
#include "import/astronomy/celestia_entries.h"
#include "import/cells/other_readers.h"

namespace stereoatlas::reading {
namespace {

// As the built-in objects call it. Empty if the entry is of no such kind.
std::string dsc_type(const CelestiaEntry& entry) {
  for (const auto& [word, type] : {std::pair("Galaxy", "galaxy"),
                                   {"Globular", "globular cluster"},
                                   {"Nebula", "nebula"},
                                   {"OpenCluster", "open cluster"}}) {
    if (entry.words.size() == 1 && same_letters(entry.words[0], word)) return type;
  }
  return "";
}

}  // namespace

bool is_celestia_deep_sky(std::string_view head) {
  const std::optional<CelestiaEntry> first = CelestiaEntries(head).opening();
  return first && !dsc_type(*first).empty();
}

std::unique_ptr<TableReader> read_celestia_deep_sky(Input input) {
  const std::string text = input.read_all(kMaxWholeFileBytes);
  MemoryBudget budget(input.location());
  CelestiaEntries entries(text);
  GridTable table{
      celestia_header("Celestia deep-sky catalog", {{"type"}, {"size", "arcmin"}, {"morphology"}}),
      Grid(budget)};
  while (auto entry = entries.next(budget, R"(Galaxy "Name" { RA 1.5 Dec 20 Distance 3e6 })")) {
    const std::string type = dsc_type(*entry);
    // Unlike a star's, the right ascension is in hours.
    const CelestiaPlace place = entry->place("hRA");
    // NaN for an object that the Sun lies within.
    const double size = 2 * 60 * in_degrees(Angle(std::asin(entry->light_years("Radius") / place.distance)));
    const Cells cells =
        celestia_cells(entry->names, place, entry->plain_number("AbsMag"),
                       {type, celestia_cell(std::round(size * 1000) / 1000), entry->text("Type")});
    if (type.empty()) entry->flaw = "this entry is no Galaxy, Globular, Nebula or OpenCluster";
    entry->flaw.empty() ? table.rows.add(cells, entry->line) : table.rows.add_flaw(entry->line, entry->flaw);
  }
  std::vector<GridTable> tables;
  tables.push_back(std::move(table));
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
