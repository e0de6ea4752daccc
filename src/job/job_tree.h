#pragma once

#include <string>
#include <vector>

#include "job/editions.h"
#include "keys/job_files.h"

namespace stereoatlas {

// The job file with its includes read. Both functions throw an Error if there is no tree to go on with;
// lesser mistakes are only added.
YamlNode job_with_includes(const std::string& path, JobFiles& files, Mistakes& mistakes);

// One book of that job: with the edition's keys, then the settings of --set, and then `defaults` merged
// beneath each plate.
YamlNode job_tree(const YamlNode& included, const Edition& edition, const std::vector<std::string>& settings,
                  Mistakes& mistakes);

}  // namespace stereoatlas
