#pragma once

#include "catalog/star_table.h"

namespace stereoatlas {

// All of Hipparcos, and the Sun.
StarTable read_builtin_stars();

}  // namespace stereoatlas
