#pragma once

#include <string>
#include <vector>

namespace stereoatlas {

// The units of lengths in space, as they are printed and offered. space_unit() gives the size of each.
inline std::vector<std::string> space_unit_symbols() {
  return {"pc", "kpc", "Mpc", "Gpc", "ly", "kly", "Mly", "Gly", "au", "km", "m"};
}

}  // namespace stereoatlas
