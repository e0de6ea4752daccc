#pragma once

#include "yaml/node.h"

// Finding the values that messages point at.
namespace stereoatlas {

// Whether the place lies in the text of one of the tree's scalars.
bool points_into_value(const YamlNode& tree, const Location& place);

// The tree without the innermost key or list item at which each mistake points.
YamlNode without_mistakes(const YamlNode& tree, const Diagnostics& mistakes);

}  // namespace stereoatlas
