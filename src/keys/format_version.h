#pragma once

#include "yaml/node.h"

namespace stereoatlas {

// Throws an Error unless the value of a `version` key is a format that this release reads.
void check_format_version(const YamlNode& version);

}  // namespace stereoatlas
