#pragma once

#include <string>
#include <vector>

#include "core/text/language.h"

namespace stereoatlas {

// The built-in names of stars, objects, constellations and asterisms in the language with this code. Not
// every language has such a file.
std::string translated_names_path(const std::string& code);
std::vector<Vocabulary::Name> read_translated_names(const std::string& code);

}  // namespace stereoatlas
