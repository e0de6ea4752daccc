#pragma once

#include <string>
#include <string_view>

namespace stereoatlas::reading {

// A few units mean one thing in a heading and another in the standards, where "[pc]" is a logarithm, "mpc" a
// milliparsec and "m" a meter. This rewrites a standard's unit so that read_unit() takes it rightly.
// `column` is its name, since old catalogs also write "m" for the minutes of RAm and the magnitudes of Vmag.
std::string standard_unit(std::string_view text, std::string_view column = {});

}  // namespace stereoatlas::reading
