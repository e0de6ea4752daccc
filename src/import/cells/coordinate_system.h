#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/geometry/frames.h"

namespace stereoatlas::reading {

// What a file states of its coordinates. The equinox fixes the axes; the epoch is when the stars stood there.
struct CoordinateSystem {
  std::optional<Frame> frame;
  std::optional<double> equinox, epoch;  // the equinox of the ICRS is given as 2000
  std::optional<bool> fk4;
  std::string unsupported;  // the name of a system that cannot be converted
};

// From the name that VOTable, FITS or Astropy gives a system, such as "eq_FK4", and its equinox and epoch,
// such as "B1950". Any may be blank. A missing equinox is the system's own.
CoordinateSystem named_system(std::string_view name, std::string_view equinox, std::string_view epoch);

// From a description such as "Right ascension (B1950) at Ep=J2000".
CoordinateSystem system_in_words(std::string_view text);

}  // namespace stereoatlas::reading
