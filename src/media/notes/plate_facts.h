#pragma once

#include <string>

#include "core/text/language.h"

namespace stereoatlas {

// "AD 2000" or "13,000 BC". Years are astronomers': 0 is 1 BC.
std::string year_text(double year, const Language& language);

}  // namespace stereoatlas
