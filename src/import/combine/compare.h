#pragma once

#include "core/enum_table.h"
#include "table/star_table.h"

namespace stereoatlas {

struct StarChange {
  enum class Kind { added, removed, moved, renamed };

  Kind kind;
  Row old_row = kNoRow, new_row = kNoRow;
};

inline constexpr auto kStarChanges = std::to_array<Named<StarChange::Kind>>({
    {StarChange::Kind::added, "added"},
    {StarChange::Kind::removed, "removed"},
    {StarChange::Kind::moved, "moved"},
    {StarChange::Kind::renamed, "renamed"},
});
constexpr const auto& table_of(StarChange::Kind /*any*/) { return kStarChanges; }

// The changes to old stars in their order, then the new ones. A star that gains or loses its distance has
// moved; one with none has moved if its direction changed by over an arcsecond.
std::vector<StarChange> compare_tables(const StarTable& before, const StarTable& after, Parsecs tolerance);

}  // namespace stereoatlas
