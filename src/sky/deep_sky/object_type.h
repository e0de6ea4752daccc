#pragma once

#include <cstdint>

#include "core/enum_table.h"
#include "core/text/language.h"

namespace stereoatlas {

// The kinds of deep-sky object that have a symbol of their own.
enum class ObjectType : std::uint8_t {
  open_cluster,
  globular_cluster,
  association,
  nebula,
  planetary_nebula,
  dark_nebula,
  galaxy
};

// The names are those of the column `type`, and of the key.
inline constexpr auto kObjectTypes = std::to_array<Named<ObjectType>>({
    {ObjectType::open_cluster, phrase("open cluster")},
    {ObjectType::globular_cluster, phrase("globular cluster")},
    {ObjectType::association, phrase("star group")},
    {ObjectType::nebula, phrase("nebula")},
    {ObjectType::planetary_nebula, phrase("planetary nebula")},
    {ObjectType::dark_nebula, phrase("dark nebula")},
    {ObjectType::galaxy, phrase("galaxy")},
});
constexpr const auto& table_of(ObjectType /*any*/) { return kObjectTypes; }

}  // namespace stereoatlas
