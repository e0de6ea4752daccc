// Celestia's .stc, by the rules of its src/celengine/stardbbuilder.cpp:
// [Add | Modify | Replace] [Star | Barycenter] [number] ["name:name"] { key value ... }
#include <algorithm>
#include <cmath>
#include <map>

#include "core/text/letters.h"
#include "core/text/text.h"
#include "import/astronomy/celestia.h"
#include "import/astronomy/celestia_entries.h"
#include "import/cells/other_readers.h"
#include "table/names/designation.h"

namespace stereoatlas::reading {
namespace {

constexpr std::string_view kStcExample = R"("Name" { RA 10 Dec 20 Distance 30 })";

bool opens_a_star(const CelestiaEntry& entry) {
  auto word = entry.words.begin();
  const auto end = entry.words.end();
  if (word != end && (*word == "Add" || *word == "Modify" || *word == "Replace")) ++word;
  if (word != end && (*word == "Star" || *word == "Barycenter")) ++word;
  return word == end;
}

// The same in any case, and for "ALF Cen" and "α Cen".
std::string stc_name_key(std::string_view name) { return fold_case(read_designation(name).text); }

// Of "HIP 70000" or "TYC 1-2-3".
std::optional<std::uint32_t> stc_number_in(std::string_view name) {
  const std::string_view rest = trim(name.substr(std::min<std::size_t>(name.size(), 3)));
  double number = same_letters(name.substr(0, 3), "HIP") ? number_in(rest) : kMissing;
  if (const auto parts = split(rest, '-'); same_letters(name.substr(0, 3), "TYC") && parts.size() == 3)
    number = number_in(parts[0]) + number_in(parts[1]) * 1e4 + number_in(parts[2]) * 1e9;
  return number >= 0 && number <= 0xffffffff ? std::optional(static_cast<std::uint32_t>(number))
                                             : std::nullopt;
}

struct StcStar {
  bool barycenter = false;
  std::optional<std::uint32_t> number;
  Cells names;
  CelestiaPlace place;
  std::string spect, flaw;
  double mag = kMissing, absmag = kMissing, extinction = kMissing;  // only one of the first two is given
  std::optional<std::size_t> center;                                // that it orbits
  std::string later_center;                                         // the name of one that was not met yet
  long line = 0;

  // mag − absmag
  double dimming(double light_years) const {
    return 5 * std::log10(light_years / kLightYearsPerParsec / 10) +
           (std::isnan(extinction) ? 0 : extinction);
  }
};

class StcStars {
 public:
  explicit StcStars(MemoryBudget& budget) : budget_(budget) {}

  void add(CelestiaEntry& entry) {
    const auto says = [&](const char* word) { return std::ranges::count(entry.words, word) > 0; };
    // A number that was met before is the same star. A first name is, only after Modify or Replace.
    std::optional<std::size_t> known = numbered(entry.number);
    if (!entry.number && !entry.names.empty() && (says("Modify") || says("Replace"))) {
      known = named(entry.names[0]);
      if (!known) entry.number = stc_number_in(entry.names[0]);
    }
    const std::size_t at = known.value_or(stars_.size());
    budget_.spend(sizeof(StcStar));
    if (!known) stars_.emplace_back().number = entry.number;
    if (entry.number) by_number_[*entry.number] = at;
    StcStar& star = stars_[at];
    if (!known || !says("Modify")) star = {.number = star.number, .names = star.names, .line = entry.line};
    if (says("Barycenter") || entry.has("SpectralType")) star.barycenter = says("Barycenter");
    if (entry.has("SpectralType")) star.spect = entry.text("SpectralType");
    place(star, entry);
    set_magnitudes(star, entry);
    if (!entry.names.empty()) rename(at, entry.names);
    if (entry.flaw.empty()) return;
    star.flaw = entry.flaw;
    star.line = entry.line;
  }

  GridTable table() {
    for (StcStar& star : stars_) {
      if (!star.later_center.empty()) star.center = named(star.later_center);
    }
    GridTable table{
        celestia_header(
            "Celestia star catalog",
            {{"hip"}, {"tyc"}, {"id"}, {"spect", "", "src.spType"}, {"mag", "mag", "phot.mag;em.opt.V"}}),
        Grid(budget_)};
    for (const StcStar& star : stars_) {
      if (!star.flaw.empty()) table.rows.add_flaw(star.line, star.flaw);
      if (!star.flaw.empty() || star.barycenter) continue;
      const CelestiaPlace place = place_of(star);
      // Without extinction, either magnitude follows from the other as in any catalog.
      const double dimming = std::isnan(star.extinction) ? kMissing : star.dimming(place.distance);
      const CelestiaNumber number = star.number ? celestia_number(*star.number) : CelestiaNumber{};
      table.rows.add(
          celestia_cells(star.names, place, std::isnan(star.absmag) ? star.mag - dimming : star.absmag,
                         {number.hip, number.tycho, number.id, star.spect == "?" ? "" : star.spect,
                          celestia_cell(std::isnan(star.mag) ? star.absmag + dimming : star.mag)}),
          star.line);
    }
    return table;
  }

 private:
  std::optional<std::size_t> numbered(std::optional<std::uint32_t> number) const {
    const auto found = number ? by_number_.find(*number) : by_number_.end();
    return found != by_number_.end() ? std::optional(found->second) : std::nullopt;
  }

  std::optional<std::size_t> named(const std::string& name) const {
    auto found = by_name_.find(stc_name_key(name));
    if (found == by_name_.end()) found = by_name_.find(stc_name_key(name + " A"));
    return found != by_name_.end() ? found->second : numbered(stc_number_in(name));
  }

  void rename(std::size_t at, const Cells& names) {
    for (const std::string& name : names) {
      budget_.spend(2 * name.size() + 96);
      by_name_[stc_name_key(name)] = at;
    }
    stars_[at].names = names;
  }

  CelestiaPlace place_of(const StcStar& star) const {
    constexpr int kDeepestSystem = 16;  // which also ends a cycle
    const StcStar* center = &star;
    for (int step = 0; step < kDeepestSystem && center->center; ++step) center = &stars_[*center->center];
    return center->place;
  }

  // Coordinates free a star from its barycenter, but a barycenter in the same entry beats them.
  void place(StcStar& star, CelestiaEntry& entry) {
    const CelestiaPlace before = place_of(star);
    const CelestiaPlace given = entry.place("deg");
    const bool has_coordinates =
        !std::isnan(given.ra) || !std::isnan(given.dec) || !std::isnan(given.distance);
    if (!has_coordinates && !entry.has("OrbitBarycenter")) return;
    // A star that is moved keeps its luminosity.
    if (const double absmag = star.mag - star.dimming(before.distance); std::isfinite(absmag)) {
      star.absmag = absmag;
      star.mag = kMissing;
    }
    const auto either = [](double value, double otherwise) { return std::isnan(value) ? otherwise : value; };
    star.place = {either(given.ra, before.ra), either(given.dec, before.dec),
                  either(given.distance, before.distance)};
    star.center.reset();
    star.later_center.clear();
    if (!entry.has("OrbitBarycenter")) return;
    const std::string center =
        (entry.values.at("OrbitBarycenter").quoted ? "" : "HIP ") + entry.text("OrbitBarycenter");
    star.center = named(center);
    if (!star.center) star.later_center = center;
  }

  static void set_magnitudes(StcStar& star, CelestiaEntry& entry) {
    if (entry.has("Extinction")) star.extinction = entry.plain_number("Extinction");
    if (!entry.has("AbsMag") && !entry.has("AppMag")) return;
    star.absmag = entry.plain_number("AbsMag");
    star.mag = entry.has("AbsMag") ? kMissing : entry.plain_number("AppMag");
  }

  MemoryBudget& budget_;
  std::vector<StcStar> stars_;
  std::map<std::uint32_t, std::size_t> by_number_;
  std::map<std::string, std::size_t> by_name_;
};

}  // namespace

bool is_celestia_stars(std::string_view head) {
  const std::optional<CelestiaEntry> first = CelestiaEntries(head).opening();
  return first && opens_a_star(*first);
}

std::unique_ptr<TableReader> read_celestia_stars(Input input) {
  const std::string text = input.read_all(kMaxWholeFileBytes);
  MemoryBudget budget(input.location());
  CelestiaEntries entries(text);
  StcStars stars(budget);
  while (std::optional<CelestiaEntry> entry = entries.next(budget, kStcExample)) {
    if (!opens_a_star(*entry))
      throw Error(input.location(entry->line), "this entry is neither a Star nor a Barycenter",
                  "An entry is written as: " + std::string(kStcExample));
    stars.add(*entry);
  }
  std::vector<GridTable> tables;
  tables.push_back(stars.table());
  return read_grids(std::move(tables));
}

}  // namespace stereoatlas::reading
