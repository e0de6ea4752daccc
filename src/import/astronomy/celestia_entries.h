#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/units.h"
#include "import/cells/grid.h"

// The syntax of Celestia's text catalogs: [words] [number] ["name:name"] { key [<unit>] value ... }
namespace stereoatlas::reading {

// In degrees and light years. NaN for what is not given.
struct CelestiaPlace {
  double ra = kMissing, dec = kMissing, distance = kMissing;
};

class CelestiaEntry {
 public:
  struct Value {
    std::string unit;
    Cells items;  // one, unless it is a list; none for a group
    bool quoted = false;
  };

  Cells words, names;
  std::optional<std::uint32_t> number;
  std::map<std::string, Value, std::less<>> values;
  long line = 0;
  std::string flaw;  // of the first value that was asked for and could not be read

  bool has(std::string_view key) const { return values.contains(key); }
  std::string text(std::string_view key) const;
  // These give NaN if the key is absent or flawed.
  double plain_number(std::string_view key);
  double light_years(std::string_view key);
  // From Position, or else from RA, Dec and Distance. `ra_unit` is that of an RA that states none.
  CelestiaPlace place(std::string_view ra_unit);

 private:
  double measure(std::string_view key, std::string_view usual_unit, std::size_t item = 0, std::size_t of = 1);
};

class CelestiaEntries {
 public:
  explicit CelestiaEntries(std::string_view text) : rest_(text) { take(); }

  // As far as its brace. Nothing if the text goes on otherwise.
  std::optional<CelestiaEntry> opening();
  // Nothing at the end. Throws an Error that offers `example`.
  std::optional<CelestiaEntry> next(MemoryBudget& budget, std::string_view example);

 private:
  std::string_view take();
  bool take_if(std::string_view token) { return next_ == token && !take().empty(); }
  std::string_view pass(std::size_t count);
  bool read_value(CelestiaEntry::Value& value);

  std::string_view rest_, next_;  // a string keeps its quotes
  long line_ = 1;
};

// The columns that stars and deep-sky objects share: name, aliases, ra, dec, dist, absmag.
TableHeader celestia_header(std::string format, const std::vector<Field>& further);
Cells celestia_cells(const Cells& names, CelestiaPlace place, double absmag, const Cells& further);
// Empty for NaN.
std::string celestia_cell(double value);

}  // namespace stereoatlas::reading
