#pragma once

#include <cstdint>

#include "core/enum_table.h"

namespace stereoatlas {

// Where a star's name comes from. A name in a user's own file counts as proper unless it reads as one of the
// others.
enum class NameKind : std::uint8_t { proper, bayer, flamsteed, gliese, catalog_number, none };

struct NameKindRow {
  NameKind value;
  std::string_view name;
  int rank;  // 0 for the most familiar
};

inline constexpr auto kNameKinds = std::to_array<NameKindRow>({
    {NameKind::proper, "proper", 0},
    {NameKind::bayer, "bayer", 1},
    {NameKind::flamsteed, "flamsteed", 2},
    {NameKind::gliese, "gliese", 3},
    {NameKind::catalog_number, "catalog_number", 4},
    {NameKind::none, "none", 5},
});
constexpr const auto& table_of(NameKind /*any*/) { return kNameKinds; }

constexpr bool is_more_familiar(NameKind one, NameKind other) {
  return row_of(one).rank < row_of(other).rank;
}

}  // namespace stereoatlas
