#pragma once

#include <string_view>
#include <vector>

#include "cli/command.h"

// What --help and the man page both say of the program as a whole.
namespace stereoatlas {

inline constexpr std::string_view kProgramSummary =
    "Make printable 3-D star atlases from star catalogs and a YAML job.";

std::string_view program_version();
std::vector<Example> first_examples();

}  // namespace stereoatlas
