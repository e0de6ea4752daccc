#pragma once

#include <string>

#include "yaml/node.h"

namespace stereoatlas {

// Values as people and their word processors type them.

// A scalar or a list of them, without enclosing curly quotes. Unless it is a path, its spaces are made plain
// too. Not for words that are printed, which keep all that they were given.
YamlNode as_meant(const YamlNode& node, bool is_path);

// The text of a number or a quantity, with a decimal point for a decimal comma, a hyphen for a dash, and no
// separators of thousands. Throws an Error for a comma that could be either, as in "1,500".
std::string plain_number_text(const YamlNode& node);

}  // namespace stereoatlas
