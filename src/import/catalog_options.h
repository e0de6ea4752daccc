#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/error.h"
#include "core/geometry/frames.h"

namespace stereoatlas {

// The name by which a job or a command means the built-in catalog.
inline constexpr std::string_view kBuiltinCatalog = "hipparcos";

// An epoch or equinox as users write one, "2016" or "B1950"; nothing unless it is from 1500 to 2500.
std::optional<double> catalog_year(std::string_view text);

struct NamedText {
  Located<std::string> name, text;
};

// A flat universe of matter and a cosmological constant.
struct Cosmology {
  double h0 = 70;  // km/s per Mpc
  double matter = 0.3;
};

// An entry of a job's `catalogs`. What is left unset is worked out from the file.
struct CatalogOptions {
  std::string name;
  // Files, globs, "-" for standard input, or the built-in name. Several are shards of one catalog.
  std::vector<Located<std::string>> paths;
  std::vector<std::vector<NamedText>> stars;  // written in the job, in place of `paths`
  std::optional<Located<std::string>> readme;
  std::optional<Located<std::string>> table;  // by name, or by number from 1
  std::vector<NamedText> columns;             // a role, and the column that plays it
  std::vector<NamedText> units;               // a role, and its unit
  std::optional<Parsecs> unit;                // of lengths
  std::optional<Frame> frame;
  std::optional<double> equinox;  // 1950 and 1900 are FK4; any other is FK5
  std::optional<double> epoch;
  bool left_handed = false;
  std::optional<Cosmology> cosmology;
  std::optional<Located<int>> min_stars;
  std::string credit;
  Location location;
};

}  // namespace stereoatlas
