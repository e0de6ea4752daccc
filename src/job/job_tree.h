#pragma once

#include <string>
#include <vector>

#include "job/job_files.h"

namespace stereoatlas {

// The job as one tree: with its includes read, then the settings of --set applied, then `defaults` merged
// beneath each plate. Throws an Error if there is no tree to go on with; lesser mistakes are only added.
YamlNode job_tree(const std::string& path, const std::vector<std::string>& settings, JobFiles& files,
                  Mistakes& mistakes);

}  // namespace stereoatlas
