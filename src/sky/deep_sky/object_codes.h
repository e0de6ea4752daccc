#pragma once

#include <optional>
#include <string_view>

#include "sky/deep_sky/object_type.h"

namespace stereoatlas {

struct ObjectCode {
  ObjectType type = ObjectType::open_cluster;
  bool is_ambiguous = false;  // lists of stars use it too: "G" is a spectral class, "DN" a dwarf nova
};

// What a cell of a `type` column says, in words or in the codes of OpenNGC, SIMBAD, Stellarium or the Saguaro
// Astronomy Club. Nothing for any other text.
std::optional<ObjectCode> read_object_code(std::string_view cell);

}  // namespace stereoatlas
