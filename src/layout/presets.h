#pragma once

#include "keys/job_files.h"

namespace stereoatlas {

// A `layout` map laid over the preset that it names, which may itself name another. Throws an Error that
// offers the nearest name.
YamlNode over_its_preset(const YamlNode& layout, JobFiles& files);

}  // namespace stereoatlas
