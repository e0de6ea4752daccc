#pragma once

#include <span>
#include <string_view>

namespace stereoatlas {

struct ConstellationName {
  std::string_view abbreviation, name, genitive;
};

// The IAU's 88, by name.
std::span<const ConstellationName> constellation_names();
// "CMa" for "cma" or "Canis Majoris"; empty for anything else.
std::string_view constellation_abbreviation(std::string_view abbreviation_or_genitive);

}  // namespace stereoatlas
