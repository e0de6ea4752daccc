#include "import/combine/match.h"

#include <algorithm>
#include <bit>

#include "table/names/name_index.h"

namespace stereoatlas {
namespace {

constexpr double kArcsecond = kPi / 648000;
// Old catalogs give a tenth of an arcminute, and their motions carry the error over fifty years.
constexpr double kWidestGap = 90 * kArcsecond;
constexpr double kSureGap = 3 * kArcsecond;
// Among more rows than this with one name, or at one place, a row is compared only with that many.
constexpr std::ptrdiff_t kMostRivals = 32;

using KeyedRow = std::pair<std::uint64_t, Row>;

std::vector<KeyedRow> keyed_rows(const StarTable& stars, std::string_view name,
                                 const std::vector<Row>& partners, bool bare_numbers) {
  std::vector<KeyedRow> keyed;
  const Column* column = stars.columns().find(name);
  if (column == nullptr || column->name != name) return keyed;
  for (Row row = 0; row < stars.size(); ++row) {
    if (partners[row] != kNoRow || !column->has(row)) continue;
    if (!column->texts) {
      keyed.emplace_back(std::bit_cast<std::uint64_t>((*column->numbers)[row]), row);
    } else if (const std::string_view text = (*column->texts)[row];
               bare_numbers || std::isnan(number_in(text)) || text.size() >= 10) {
      keyed.emplace_back(name_key(text), row);
    }
  }
  std::ranges::sort(keyed);
  return keyed;
}

// Directions by bands of z, and by x within a band.
struct SkyCell {
  long band;
  double x;
  Row row;
  friend auto operator<=>(const SkyCell&, const SkyCell&) = default;
};

long band_of(Vec3 direction) { return std::lround(direction.z / kWidestGap); }

bool differ_in(std::string_view column, const StarTable& first, Row in_first, const StarTable& second,
               Row in_second) {
  const std::string one = first.text(column, in_first);
  const std::string other = second.text(column, in_second);
  return !one.empty() && !other.empty() && one != other;
}

}  // namespace

Matching::Matching(StarTable first, StarTable second)
    : of_first(first.size(), kNoRow),
      of_second(second.size(), kNoRow),
      first_(std::move(first)),
      second_(std::move(second)) {}

bool Matching::pair(Row in_first, Row in_second) {
  if (of_first[in_first] != kNoRow || of_second[in_second] != kNoRow) return false;
  of_first[in_first] = in_second;
  of_second[in_second] = in_first;
  return true;
}

void Matching::pair_cheapest(std::vector<Candidate> candidates) {
  std::ranges::sort(candidates);
  for (const Candidate& candidate : candidates) pair(candidate.in_first, candidate.in_second);
}

// The stars of a double often share a number and a place, so magnitudes tell them apart.
double Matching::unlikeness(Row in_first, Row in_second) const {
  const double mags = std::abs(first_.mag()[in_first] - second_.mag()[in_second]);
  const double gap = length(first_.directions()[in_first] - second_.directions()[in_second]) / kWidestGap;
  return (std::isnan(mags) ? 1 : mags) + (std::isnan(gap) ? 1 : gap / (1 + gap));
}

void Matching::match_column(std::string_view column, bool bare_numbers) {
  const std::vector<KeyedRow> seconds = keyed_rows(second_, column, of_second, bare_numbers);
  if (seconds.empty()) return;
  const std::vector<KeyedRow> firsts = keyed_rows(first_, column, of_first, bare_numbers);
  std::vector<Candidate> candidates;
  std::ptrdiff_t repeats = 0;
  for (std::size_t at = 0; at < seconds.size(); ++at) {
    const auto [key, row] = seconds[at];
    repeats = at > 0 && seconds[at - 1].first == key ? repeats + 1 : 0;
    const auto same = std::ranges::equal_range(firsts, key, {}, &KeyedRow::first);
    const std::ptrdiff_t start =
        std::max<std::ptrdiff_t>(0, std::min(repeats - kMostRivals / 2, std::ssize(same) - kMostRivals));
    for (std::ptrdiff_t rival = start; rival < std::min(std::ssize(same), start + kMostRivals); ++rival)
      candidates.push_back({unlikeness(same[rival].second, row), same[rival].second, row});
  }
  pair_cheapest(std::move(candidates));
}

void Matching::match_identifiers(bool same_catalog) {
  for (const std::string_view column :
       {"source_id", "gliese", "hip", "hd", "hr", "name", "proper", "bayer", "flamsteed"})
    match_column(column, same_catalog);
}

bool Matching::are_of_one_kind(Row in_first, Row in_second) const {
  return first_objects_.of(in_first).has_value() == second_objects_.of(in_second).has_value();
}

bool Matching::could_be_one(Row in_first, Row in_second) const {
  const double gap = length(first_.directions()[in_first] - second_.directions()[in_second]);
  if (gap > kWidestGap || !are_of_one_kind(in_first, in_second)) return false;
  // Each of these three is NaN where a value is missing, and then speaks neither for nor against.
  const double mags = std::abs(first_.mag()[in_first] - second_.mag()[in_second]);
  const double depths = std::abs(std::log(first_.dist()[in_first] / second_.dist()[in_second]));
  const double farther = std::max(first_.dist()[in_first], second_.dist()[in_second]);
  if (depths > 0.4 && !(mags < 0.5 && farther > 15)) return false;
  if (differ_in("hip", first_, in_first, second_, in_second)) return false;
  // Gaia renumbered some stars between its releases.
  if (differ_in("source_id", first_, in_first, second_, in_second))
    return gap < kSureGap / 30 && !(mags > 0.5);
  // A red dwarf is up to three magnitudes brighter in Gaia's G than in V.
  if (gap < kSureGap) return !(mags > 3.5);
  // Faint stars are too thick on the sky for a wide gap to prove much.
  return std::isnan(mags) ? depths < 0.1 && gap < kWidestGap / 3
                          : mags < 1 && (depths < 0.4 || first_.mag()[in_first] < 13);
}

void Matching::match_positions() {
  std::vector<SkyCell> cells;
  for (Row row = 0; row < first_.size(); ++row) {
    if (of_first[row] == kNoRow)
      cells.push_back({band_of(first_.directions()[row]), first_.directions()[row].x, row});
  }
  std::ranges::sort(cells);
  std::vector<Candidate> candidates;
  for (Row row = 0; row < second_.size(); ++row) {
    if (of_second[row] != kNoRow) continue;
    const Vec3 direction = second_.directions()[row];
    for (long band = band_of(direction) - 1; band <= band_of(direction) + 1; ++band) {
      const auto first = std::ranges::lower_bound(cells, SkyCell{band, direction.x - kWidestGap, 0});
      for (auto cell = first; cell != cells.end() && cell->band == band &&
                              cell->x <= direction.x + kWidestGap && cell - first < 32 * kMostRivals;
           ++cell) {
        if (could_be_one(cell->row, row)) candidates.push_back({unlikeness(cell->row, row), cell->row, row});
      }
    }
  }
  pair_cheapest(std::move(candidates));
}

}  // namespace stereoatlas
