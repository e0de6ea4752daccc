#include "import/combine/compare.h"

#include "import/combine/match.h"

namespace stereoatlas {

std::vector<StarChange> compare_tables(const StarTable& before, const StarTable& after, Parsecs tolerance) {
  Matching matching(before, after);
  matching.match_identifiers(true);
  matching.match_positions();
  const auto moved = [&](Row old_row, Row new_row) {
    const SpacePoint from = before.positions()[old_row];
    const SpacePoint to = after.positions()[new_row];
    if (is_placed(from) || is_placed(to))
      return is_placed(from) != is_placed(to) || distance(from, to) > tolerance;
    return angle_between(before.directions()[old_row], after.directions()[new_row]) > degrees(1.0 / 3600);
  };
  std::vector<StarChange> changes;
  for (Row row = 0; row < before.size(); ++row) {
    const Row partner = matching.of_first[row];
    if (partner == kNoRow) {
      changes.push_back({StarChange::Kind::removed, row});
    } else if (moved(row, partner)) {
      changes.push_back({StarChange::Kind::moved, row, partner});
    } else if (before.name(row) != after.name(partner)) {
      changes.push_back({StarChange::Kind::renamed, row, partner});
    }
  }
  for (Row row = 0; row < after.size(); ++row) {
    if (matching.of_second[row] == kNoRow) changes.push_back({StarChange::Kind::added, kNoRow, row});
  }
  return changes;
}

}  // namespace stereoatlas
