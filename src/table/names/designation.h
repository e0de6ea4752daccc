#pragma once

#include <string>
#include <string_view>

#include "table/star_table.h"

namespace stereoatlas {

// A star's name, understood and set for print.
struct Designation {
  NameKind kind = NameKind::none;
  std::string text;
  std::string_view column;   // the standard column that holds such names: "bayer", "hip", ...; may be empty
  std::string number;        // for hip, hd, hr and source_id
  std::string flamsteed;     // "9 CMa", where the name was both, as "9Alp CMa" is
  bool spelled_out = false;  // with the constellation in full, as in "Tau Ceti"
};

// "alf1 Cen" and "Alpha-1 Centauri" give "α¹ Cen", "61 Cygni A" gives "61 Cyg A", "GJ 406" gives "Gliese
// 406". What is none of these, nor a catalog number, is a proper name and stays as written.
Designation read_designation(std::string_view name);

// "B" for "Sirius B"; empty if the name has no component letter.
std::string_view component_of(std::string_view name);
// "Sirius" for "Sirius A". It keeps a superscript, since π³ Ori and π⁴ Ori have nothing to do with each
// other.
std::string without_component(std::string_view name);
// The name without its component letter and superscript: "α Cen" for "α¹ Cen", "61 Cyg" for "61 Cyg A".
std::string system_name(std::string_view name);

}  // namespace stereoatlas
