#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/geometry/space.h"
#include "table/deferred.h"

namespace stereoatlas {

// Lines between stars, by their HIP numbers.
using HipLines = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

struct Constellation {
  std::string abbreviation;  // "CMa"
  std::string name;          // "Canis Major"
  std::string genitive;      // "Canis Majoris"
  HipLines figure;
};

// A stretch of the IAU's boundary between two constellations, as ICRS directions.
struct Boundary {
  std::vector<Vec3> points;
  std::string one, other;  // abbreviations
};

inline constexpr std::array<std::string_view, 2> kSerpensParts{"Serpens Caput", "Serpens Cauda"};

struct Constellations {
  std::vector<Constellation> all;  // the 88, by name
  Deferred<std::vector<Boundary>> boundaries = share(std::vector<Boundary>());

  // By name, genitive or abbreviation, in any letter case; null if there is none. Either part of
  // Serpens finds the whole.
  const Constellation* find(std::string_view name) const;
};

Constellations read_builtin_constellations();
// With the figures of that file in catalogs/constellations, and no boundaries.
Constellations read_builtin_figures(std::string_view file);

}  // namespace stereoatlas
