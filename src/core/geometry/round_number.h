#pragma once

#include <cmath>
#include <initializer_list>

// Round numbers are 1, 2 and 5 times a power of ten. Both functions take a positive value.
namespace stereoatlas {

inline double round_number_above(double value) {
  const double power = std::pow(10.0, std::floor(std::log10(value)));
  for (const double digit : {1.0, 2.0, 5.0}) {
    if (digit * power >= value * (1 - 1e-9)) return digit * power;
  }
  return 10 * power;
}

inline double round_number_below(double value) { return 1 / round_number_above(1 / value); }

}  // namespace stereoatlas
