#pragma once

#include "plate/picture.h"

namespace stereoatlas {

struct PlateFacts {
  std::vector<std::string> phrases;  // what a picture shows: "61 stars, 119 links"
  std::string small_print;           // how it was made: "Stereo base 0.42 pc."
};

PlateFacts plate_facts(const PlateScene& plate, const Picture& picture, bool with_extremes);

// "AD 2000" or "13,000 BC". Years are astronomers': 0 is 1 BC.
std::string year_text(double year, const Language& language);

}  // namespace stereoatlas
